// Sets the two nodes of each flat pair next to each other, with nothing between them but the walls of their frames.
import { commonFrame } from '../components.js';
import type { FlatRoute } from '../layering.js';
import { displace, sweep } from './barycentre.js';
import type { SweepEntry, SweepLayer } from './sweep-layers.js';

export interface Neighbours {
  pair: FlatRoute;
  left: SweepEntry;
  right: SweepEntry;
}

export function areParted({ pair, left, right }: Neighbours): boolean {
  const depth = (commonFrame(pair.left.frame, pair.right.frame)?.depth ?? -1) + 1;
  return right.order - left.order - 1 !== pair.left.subject.depth + pair.right.subject.depth - 2 * depth;
}

/** It may fail, since to seat one pair can part another. */
export function seatNeighbours(layers: readonly SweepLayer[], pairs: readonly Neighbours[]): void {
  // Each round mends one more link of a row. By turns the right node goes to the left one, and the left to the right.
  for (let round = 0; round < 2 * pairs.length && pairs.some(areParted); round++) {
    for (const pair of pairs) if (areParted(pair)) seat(layers, pair, round < pairs.length);
  }
}

function seat(layers: readonly SweepLayer[], { pair, left, right }: Neighbours, movesRight: boolean): void {
  const index = left.vertex.layer;
  const layer = layers[index];
  const shared = commonFrame(pair.left.frame, pair.right.frame);
  const walls = layer.filter(({ isWall }) => isWall);
  /** Moves it to one end of each frame that holds it alone, and gives the outermost of those. */
  const moveOut = (entry: SweepEntry, order: number): SweepEntry => {
    for (; entry.holder && entry.holder.vertex.frame !== shared; entry = entry.holder)
      displace(layer, entry, order);
    return entry;
  };
  const first = moveOut(left, layer.length);
  const second = moveOut(right, 0);
  if (movesRight)
    displace(layer, second, left.order + 1 + pair.left.subject.depth - (shared ? shared.depth + 1 : 0));
  else displace(layer, first, second.order);
  // Frames keep their order in all layers.
  if (layer.filter(({ isWall }) => isWall).every((wall, at) => wall === walls[at])) return;
  sweep(layers, index + 1, true);
  sweep(layers, index - 1, false);
}
