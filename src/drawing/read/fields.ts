import { armsOf } from '../../grid/strokes.js';
import { type Anchor, isFirm } from './anchors.js';
import { glyphAt, type Row } from './cells.js';

/** A `|` with a space on each side. */
export function isSpacedPipe({ kind, row, column, end }: Anchor, rows: readonly Row[]): boolean {
  return kind === 'pipe' && glyphAt(rows[row], column - 1) === ' ' && glyphAt(rows[row], end) === ' ';
}

/** Two separators that two rows happen to have may be alternatives or a pipeline. More make a table. */
const LEAST_SEPARATORS = 3;

//  │ crop | bed | sown │
//  │ leek | 12 | June  │
/** Whether some rows between two walls are cut into the same fields, and their separators are out of line. */
export function hasRaggedFields(strokes: readonly Anchor[][], rows: readonly Row[]): boolean {
  let [count, isRagged] = [0, false];
  let previous: Anchor[] = [];
  for (const row of strokes) {
    const separators = separatorsOf(row, rows);
    const goesOn =
      separators.length > 0 &&
      previous.length === separators.length &&
      startAlike(previous[0], separators[0], rows);
    isRagged =
      goesOn && (isRagged || separators.some(({ column }, at) => column !== previous.at(at)?.column));
    count = separators.length + (goesOn ? count : 0);
    if (isRagged && count >= LEAST_SEPARATORS) return true;
    previous = separators;
  }
  return false;
}

/** The separators of a row that has a word in every field. Those after `name:` or `name =` part a value's alternatives. */
function separatorsOf(row: readonly Anchor[], rows: readonly Row[]): Anchor[] {
  const inner = row.filter(isFirm).slice(1, -1);
  if (inner.length === 0 || !inner.every((anchor) => isSpacedPipe(anchor, rows))) return [];
  const fields = rows[inner[0].row].text.trim().slice(1, -1).split('|');
  return fields.every((field) => /[\p{L}\p{N}]/u.test(field)) && !/[:=]/.test(fields[0]) ? inner : [];
}

/** Rows that start in different columns are centred lines. */
function startAlike(upper: Anchor, lower: Anchor, rows: readonly Row[]): boolean {
  const [above, below] = [rows[upper.row], rows[lower.row]];
  const indent = ({ text }: Row): number => text.search(/[^\s\u2500-\u257f|]/);
  return indent(above) === indent(below);
}

/** Whether two `|` end fields that start in one column, however many fields follow. */
export function areSeparators(upper: Anchor, lower: Anchor, rows: readonly Row[]): boolean {
  const isSeparator = (pipe: Anchor): boolean => isSpacedPipe(pipe, rows) && endsField(pipe, rows);
  return isSeparator(upper) && isSeparator(lower) && fieldStart(upper, rows) === fieldStart(lower, rows);
}

/** Whether text stands between a stroke and the one before it. */
export function endsField(stroke: Anchor, rows: readonly Row[]): boolean {
  return fieldStart(stroke, rows) < stroke.column;
}

function fieldStart({ row, column }: Anchor, rows: readonly Row[]): number {
  const { cells } = rows[row];
  let start = column;
  while (start > 0 && cells[start - 1] !== '|' && armsOf(cells[start - 1]) === 0) start--;
  while (cells[start] === ' ') start++;
  return start;
}
