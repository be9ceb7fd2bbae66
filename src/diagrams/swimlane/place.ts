// Sets the boxes out with more room between them than any line or label needs. `squeeze` takes back what is not used.
import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { type Direction, isSideways } from '../../layout/layered/graph.js';
import { type Box, measureBox } from '../../scene/box.js';
import type { Rect, Size } from '../../scene/scene.js';
import { getOrThrow, groupBy, maxOf } from '../../support/collections.js';
import { type Seat, TRACKS_A_LANE } from './arrange.js';
import type { LaneEdge, LaneNode, Pool } from './pool.js';

export interface Fit {
  direction: Direction;
  /** The width at which labels wrap. */
  wrap: number;
  vector: boolean;
}

/** Its first and last rows and columns are the pool's border. */
export interface Placement extends Size {
  boxes: Map<LaneNode, { box: Box; rect: Rect }>;
  labels: Map<LaneEdge, string[]>;
  /** The columns or rows of the lanes' walls: one more than there are lanes. */
  walls: number[];
  /** The boxes alone take this many columns. */
  leastWidth: number;
}

/** Room for a few lines, besides a label. */
const CLEARANCE: Size = { width: 8, height: 5 };

export function place(
  pool: Pool,
  seats: ReadonlyMap<LaneNode, Seat>,
  { direction, wrap, vector }: Fit,
): Placement {
  const sideways = isSideways(direction);
  const [along, across] = sideways ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const labels = new Map(pool.edges.map((edge) => [edge, wrapLines(edge.label, wrap)]));
  const gap: Size = {
    width: CLEARANCE.width + maxOf([...labels.values()], widestLine),
    height: CLEARANCE.height + maxOf([...labels.values()], ({ length }) => length),
  };
  const ends = groupBy(
    pool.edges.flatMap(({ from, to }) => [from, to]),
    (node) => node,
  );
  const seated = pool.nodes.map((node) => {
    const box = measureBox(node.content, wrap, vector);
    // Each loop needs a row of a side wall, whose middle a sideways flow takes.
    const loops = pool.edges.filter(({ from, to }) => from === node && to === node).length;
    const height = Math.max(box.height, loops > Number(!sideways) ? (loops + 3) | 1 : 0);
    // Lines meet the top and the bottom a cell apart.
    const width = Math.max(box.width, ((ends.get(node)?.length ?? 0) + 3) | 1);
    // The cells before the middle of each side, where a straight line meets it.
    const lead = { width: (width - 1) >> 1, height: (height - 1 + box.dividers.length) >> 1 };
    return { node, box, size: { width, height }, lead, ...getOrThrow(seats, node) };
  });

  /** Lines the groups up from `start`, and notes the middle of each. Gives the end. */
  function lineUp(members: typeof seated, key: keyof Seat, extent: keyof Size, start: number): number {
    const sign = key === 'step' && (direction === 'BT' || direction === 'RL') ? -1 : 1;
    let end = start + gap[extent];
    for (const [value, group] of [...groupBy(members, (member) => member[key])].sort(
      ([a], [b]) => sign * (a - b),
    )) {
      const lead = maxOf(group, (member) => member.lead[extent]);
      const size = lead + maxOf(group, (member) => member.size[extent] - member.lead[extent]);
      middles[key].set(value, end + lead);
      if (extent === 'width') leastWidth += size + 3;
      end += size + gap[extent];
    }
    return end;
  }
  const middles = { step: new Map<number, number>(), track: new Map<number, number>() };
  let leastWidth = 1;
  const length = lineUp(seated, 'step', along, 1) + 1;
  const inLane = groupBy(seated, ({ track }) => Math.floor(track / TRACKS_A_LANE));
  const walls = [0];
  for (const lane of pool.lanes.keys())
    walls.push(lineUp(inLane.get(lane) ?? [], 'track', across, walls[lane] + 1));

  const boxes: Placement['boxes'] = new Map();
  for (const { node, box, size, lead, step, track } of seated) {
    const middle = [getOrThrow(middles.track, track), getOrThrow(middles.step, step)];
    const [x, y] = sideways ? middle.reverse() : middle;
    boxes.set(node, { box, rect: { x: x - lead.width, y: y - lead.height, ...size } });
  }
  const breadth = walls[pool.lanes.length] + 1;
  const [width, height] = sideways ? [length, breadth] : [breadth, length];
  return { width, height, boxes, labels, walls, leastWidth };
}
