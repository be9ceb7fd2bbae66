import { wrapLines } from '../../../grid/wrap.js';
import { LabelRoom } from '../../grid-router/edge-label.js';
import { type Wire, type WireLabel } from '../plan/plan.js';
import { type Board } from './board.js';

/** On a horizontal line a label takes no rows, if it is no wider than this. */
const LEVEL_LABEL_WRAP = 40;
const NARROW_LABEL_WRAP = 12;
/** The cells from its source at which the label of a long line is best. */
const LABEL_DISTANCE = 10;

/** Finds room on the wire's own cells. On a horizontal line near its source is best, and a narrow wrap the last resort. */
export function findLabel(
  { grid, plan }: Board,
  room: LabelRoom,
  cells: readonly number[],
  wire: Wire,
): WireLabel | undefined {
  const source = wire.edge.label;
  const wide = wrapLines(source, LEVEL_LABEL_WRAP);
  const places = room.places(Math.min((cells.length - 1) / 2, LABEL_DISTANCE + (wide[0].length >> 1)));
  const level = wide.length === 1 ? places.filter((index) => room.isLevel(index)) : [];
  const upright = places.filter((index) => !room.isLevel(index));
  // Beside another label, it takes no rows of its own.
  const rows = new Set(
    plan.wires.map((other) => (other !== wire && !other.label?.isLevel ? other.label?.y : undefined)),
  );
  const beside = upright.slice(0, LABEL_DISTANCE).filter((index) => rows.has(grid.pointOf(cells[index]).y));
  const lines = wire.label?.lines ?? wide;
  const top = grid.pointOf(cells[0]).y;
  const tries = [
    {
      lines: wide,
      indexes: level.filter((index) => Math.abs(grid.pointOf(cells[index]).y - top) <= LABEL_DISTANCE / 2),
    },
    { lines, indexes: wire.label?.isLevel ? places : beside.concat(upright) },
    { lines: wide, indexes: level },
    { lines: wrapLines(source, NARROW_LABEL_WRAP), indexes: upright },
  ];
  for (const tried of tries) {
    const index = tried.indexes.find((at) => room.isClear(room.centred(at, tried.lines), at));
    if (index === undefined) continue;
    const { x, y } = grid.pointOf(cells[index]);
    return { x, y, lines: tried.lines, isLevel: room.isLevel(index) };
  }
  return undefined;
}
