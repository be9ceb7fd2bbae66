// The cells round an anchor.
import type { Arms } from '../../grid/strokes.js';
import type { Anchor } from './anchors.js';
import { type CellRow, glyphAt } from './cells.js';
import { signOf } from './directions.js';

export const rowOf = ({ rows, row }: Anchor): CellRow => rows[row];
export const glyphBefore = (anchor: Anchor): string => glyphAt(rowOf(anchor), anchor.column - 1);
export const glyphAfter = (anchor: Anchor): string => glyphAt(rowOf(anchor), anchor.end);
export const endsRow = (anchor: Anchor): boolean => anchor.end === rowOf(anchor).cells.length;

/** The row that a vertical arm points into, or one further on. */
export function rowBeyond({ rows, row }: Anchor, arm: Arms, distance = 1): CellRow | undefined {
  const beyond = row + signOf(arm) * distance;
  // Reading outside an array would slow every later call.
  return beyond >= 0 && beyond < rows.length ? rows[beyond] : undefined;
}

export function glyphBeyond(anchor: Anchor, arm: Arms): string {
  return glyphAt(rowBeyond(anchor, arm), anchor.column);
}
