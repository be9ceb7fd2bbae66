/** A box-drawing glyph, an ASCII border such as `+--` or `.---.`, an arrow to a `|`, or an arrow alone on its line. */
const STROKES =
  /[\u2500-\u257f]|\+[-=]{2}|[-=]{2}\+|\.-{3,}\.|'-{3,}'|\/-{3,}\\|\|[^|]*--> ?\|(?: |$)|(?:^| )\| ?<--|^\s*[↑↓⇑⇓▲▼△▽→←⇒⇐⟶⟵v^]\s*$/;

/** A cheap test of whether a line may be part of a drawing. */
export function hasStrokes(line: string): boolean {
  return STROKES.test(line);
}

/** A part of each of the `STROKES`, which shows behind any prefix of quote marks and list markers. */
const PART_OF_STROKES = /[\u2500-\u257f↑↓⇑⇓▲▼△▽→←⇒⇐⟶⟵^]|[-=]{2}|v(?<![^\s>:]v)(?!\S)/;

/** A quick test of many lines at once: if it fails, none of them has strokes. */
export function mayHoldStrokes(text: string): boolean {
  return PART_OF_STROKES.test(text);
}
