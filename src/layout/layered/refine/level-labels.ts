// A label on a horizontal segment takes no row of its own, so each moves to one where it fits on a single line.
//
//      ┌─────┴─────┐         ┌─ Yes ─┴─ No ─┐
//     Yes          No   to   ▼              ▼
//      ▼           ▼
import { displayWidth } from '../../../grid/width.js';
import { sortBy } from '../../../support/arrays.js';
import { groupBy } from '../../../support/collections.js';
import type { Plan, Wire, WireLabel } from '../plan/plan.js';

/** From one stop of a line to the next, beyond the text: a stroke and a space on each side, and one of the stops. */
const MARGINS = 5;
const MOST_ROWS_FURTHER = 4;

export function levelLabels(plan: Plan): void {
  for (const net of groupBy(plan.wires, ({ hyperedge }) => hyperedge).values()) {
    const upright = net.filter(({ label }) => label && !label.isLevel);
    const moved: WireLabel[] = [];
    for (const wire of upright) {
      const label = levelLabel(plan, wire, net);
      if (!label) break;
      moved.push(label);
    }
    // The branches of a fan look alike, and one label that stayed would keep the rows anyway.
    if (moved.length === upright.length) upright.forEach((wire, index) => (wire.label = moved[index]));
  }
}

function levelLabel(plan: Plan, wire: Wire, net: readonly Wire[]): WireLabel | undefined {
  const { points, edge, label } = wire;
  if (edge.label.length > 1) return undefined;
  const needed = displayWidth(edge.label[0]) + MARGINS;
  for (let index = 1; index < points.length; index++) {
    // At the far end of a long line, a label is not found from where the line starts.
    if (Math.abs(points[index].y - points[0].y) > Math.abs((label?.y ?? 0) - points[0].y) + MOST_ROWS_FURTHER)
      break;
    const { x: start, y } = points[index - 1];
    const end = points[index];
    if (end.y !== y || Math.abs(end.x - start) < needed) continue;
    // The end of a line keeps its stub and its text.
    const isTip = index === 1 || index === points.length - 1;
    if (isTip && (edge.startLabel || edge.endLabel)) continue;
    const stops = stopsAlong(plan, y, Math.min(start, end.x), Math.max(start, end.x));
    for (let at = 1; at < stops.length; at++) {
      const x = (stops[at - 1] + stops[at]) >> 1;
      if (
        stops[at] - stops[at - 1] >= needed + Number(isTip) &&
        !net.some((other) => other !== wire && passes(other, x, y))
      )
        return { x, y, lines: edge.label, isLevel: true };
    }
  }
  return undefined;
}

/** The two ends of a segment, and the columns between at which a line or a wall meets it. */
function stopsAlong({ wires, frames }: Plan, y: number, from: number, to: number): number[] {
  const stops = [from, to];
  const add = (x: number, top: number, bottom: number): void => {
    if (from < x && x < to && (top - y) * (bottom - y) <= 0) stops.push(x);
  };
  for (const { x, y: top, width, height } of frames)
    for (const wall of [x, x + width - 1]) add(wall, top, top + height - 1);
  for (const { points } of wires) {
    for (let index = 1; index < points.length; index++)
      if (points[index].x === points[index - 1].x) add(points[index].x, points[index - 1].y, points[index].y);
  }
  sortBy(stops, (stop) => stop);
  return stops;
}

function passes({ points }: Wire, x: number, y: number): boolean {
  return points.some(
    (b, index) =>
      index > 0 && b.y === y && points[index - 1].y === y && (b.x - x) * (points[index - 1].x - x) <= 0,
  );
}
