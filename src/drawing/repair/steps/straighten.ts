import { align } from '../align/align.js';
import { moveOf, pushOf } from '../align/layout.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { columnsText, type DrawingChange, type Fault } from './step.js';

/** Puts every wall and connector in one column. */
export function straightenTracks(drawing: Drawing): DrawingChange | undefined {
  const alignment = drawing.jogs.length > 0 ? align(drawing) : undefined;
  if (!alignment) return undefined;
  const faults: Fault[] = [];
  for (const row of drawing.anchors) {
    const anchor = row.find((one) => one.kind !== 'gap' && moveOf(one, alignment) !== 0);
    if (!anchor) continue;
    const move = moveOf(anchor, alignment);
    const line = drawing.walls.has(anchor.track) ? 'wall' : 'connector';
    const isPushed = move === pushOf(anchor.track, alignment);
    const reason = isPushed ? 'to make room for text' : `in line with the rest of its ${line}`;
    const place = `${columnsText(Math.abs(move))} further ${move > 0 ? 'right' : 'left'}`;
    const message = `Found "${anchor.glyph}" out of line; expected it ${place}, ${reason}`;
    faults.push({ row: anchor.row, column: anchor.column, message });
  }
  return { lines: alignment.lines, faults };
}
