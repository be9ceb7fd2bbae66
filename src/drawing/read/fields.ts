// Pipes that separate the fields of a table inside a box.
import { armsOf } from '../../grid/strokes.js';
import { LETTER } from '../../support/letter.js';
import { type Anchor, isDefinite, type Track } from './anchors.js';
import { hasSameFields } from './cells.js';
import { glyphAfter, glyphBefore, rowOf } from './neighbours.js';
import { TEXT } from './patterns.js';

/** A `|` with a space on each side. */
function isSpacedPipe(anchor: Anchor): boolean {
  return anchor.kind === 'pipe' && glyphBefore(anchor) === ' ' && glyphAfter(anchor) === ' ';
}

/** Two separators that two rows happen to have may be alternatives or a pipeline. More make a table. */
const LEAST_SEPARATORS = 3;

//  │ crop | bed | sown │
//  │ leek | 12 | June  │
/** Whether some rows between two walls are cut into the same fields, and their separators are out of line. */
export function hasRaggedFields(strokes: readonly Anchor[][]): boolean {
  if (!strokes.some((row) => row.some(isSpacedPipe))) return false;
  let [count, isRagged] = [0, false];
  let previous: Anchor[] = [];
  for (const row of strokes) {
    const separators = separatorsOf(row);
    const isAlike = separators.length > 0 && previous.length === separators.length;
    // Rows that start in different columns are centred lines.
    const goesOn = isAlike && indentOf(previous[0]) === indentOf(separators[0]);
    isRagged = goesOn && (isRagged || separators.some(({ column }, at) => column !== previous[at].column));
    count = separators.length + (goesOn ? count : 0);
    if (isRagged && count >= LEAST_SEPARATORS) return true;
    previous = separators;
  }
  return false;
}

/** The separators of a row that has a word in every field. Those after `name:` or `name =` separate alternatives, not fields. */
function separatorsOf(row: readonly Anchor[]): Anchor[] {
  const inner = row.filter(isDefinite).slice(1, -1);
  if (inner.length === 0 || !inner.every(isSpacedPipe)) return [];
  const fields = rowOf(inner[0]).text.trim().slice(1, -1).split('|');
  return fields.every((field) => LETTER().test(field)) && !/[:=]/.test(fields[0]) ? inner : [];
}

const indentOf = (anchor: Anchor): number => rowOf(anchor).text.search(TEXT);

/** Whether a track separates rows with the same fields, all of them among the rows that are `boxed`. */
export function isFieldSeparator(track: Track, boxed: ReadonlySet<number>): boolean {
  const isLikeFirst = (pipe: Anchor): boolean =>
    hasSameFields(rowOf(track[0]), rowOf(pipe)) || areSeparators(track[0], pipe);
  return (
    track.every((pipe) => isSpacedPipe(pipe) && boxed.has(pipe.row) && isLikeFirst(pipe)) &&
    track.filter(endsField).length > 1
  );
}

/** Whether two `|` end fields that start in one column, however many fields follow. */
export function areSeparators(upper: Anchor, lower: Anchor): boolean {
  const isSeparator = (pipe: Anchor): boolean => isSpacedPipe(pipe) && endsField(pipe);
  return isSeparator(upper) && isSeparator(lower) && fieldStart(upper) === fieldStart(lower);
}

/** Whether text stands between a stroke and the one before it. */
function endsField(stroke: Anchor): boolean {
  return fieldStart(stroke) < stroke.column;
}

function fieldStart({ rows, row, column }: Anchor): number {
  const { cells } = rows[row];
  let start = column;
  while (start > 0 && cells[start - 1] !== '|' && armsOf(cells[start - 1]) === 0) start--;
  while (cells[start] === ' ') start++;
  return start;
}
