// The barycentre heuristic of Sugiyama, Tagawa and Toda (1981), with each frame sorted as one among its siblings.
import { appended, sortBy } from '../../../support/arrays.js';
import { type SweepEntry, type SweepLayer, renumberLayer } from './sweep-layers.js';

/** Orders everything as a depth-first walk meets it, which draws a tree without a crossing. */
export function sortDepthFirst(
  layers: readonly SweepLayer[],
  entries: readonly SweepEntry[],
  downward: boolean,
): void {
  const frameVisits: (number | undefined)[] = [];
  const stack: SweepEntry[] = [];
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index];
    entry.count = 0;
    if (!entry.isWall && (downward ? entry.above : entry.below).length === 0) stack.push(entry);
  }
  let visits = 0;
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    if (entry.count > 0) continue;
    entry.sum = ++visits;
    entry.count = 1;
    for (let frame = entry.vertex.frame; frame && !frameVisits[frame.place]; frame = frame.parent) {
      frameVisits[frame.place] = ++visits;
    }
    const ahead = downward ? entry.below : entry.above;
    for (let index = ahead.length - 1; index >= 0; index--)
      stack.push(downward ? ahead[index].lower : ahead[index].upper);
  }
  for (const entry of entries) {
    if (!entry.isWall || !entry.vertex.frame) continue;
    entry.sum = frameVisits[entry.vertex.frame.place] ?? 0;
    entry.count = 1;
  }
  for (const layer of layers) if (layer.length > 1) sortLayer(layer);
}

/** Sorts one layer after another from `first` on, each entry by the barycentre of its neighbours in the layer before. */
export function sweep(layers: readonly SweepLayer[], first: number, downward: boolean): void {
  for (let index = first; index >= 0 && index < layers.length; index += downward ? 1 : -1) {
    const layer = layers[index];
    if (layer.length < 2) continue;
    for (const entry of layer) {
      entry.sum = entry.count = 0;
      for (const { upper, lower } of downward ? entry.above : entry.below) {
        entry.sum += (downward ? upper : lower).order;
        entry.count++;
      }
    }
    sortLayer(layer);
  }
}

/** Moves an entry, or the frame of a left wall, as near to the place before `order` as its own frame allows. */
export function displace(layer: SweepLayer, moved: SweepEntry, order: number): void {
  for (const entry of layer) {
    const isRightWallOfMoved = entry.holder === moved && entry.vertex.subject === 'right';
    entry.sum = entry === moved || isRightWallOfMoved ? order - 0.5 : entry.order;
    entry.count = 1;
  }
  sortLayer(layer);
}

/** Sorts by barycentre. A frame has that of its walls, or if they have none, that of its contents. */
function sortLayer(layer: SweepLayer): void {
  if (layer.some((entry) => entry.isWall)) sortWithFrames(layer);
  else if (!sortSiblings(layer)) return;
  renumberLayer(layer);
}

/** A left wall stands for its frame and all that it holds. */
function sortWithFrames(layer: SweepLayer): void {
  const tops: SweepEntry[] = [];
  // Both are by the order of the frame's left wall.
  const contents = new Array<SweepEntry[] | undefined>(layer.length);
  const rightWalls = new Array<SweepEntry>(layer.length);
  for (const entry of layer) {
    const { holder } = entry;
    if (!holder) tops.push(entry);
    else if (entry.vertex.subject !== 'right')
      contents[holder.order] = appended(contents[holder.order], entry);
    else {
      rightWalls[holder.order] = entry;
      mergeBarycentre(holder, entry);
    }
  }
  // From the right, a frame comes after those in it.
  for (let order = layer.length - 1; order >= 0; order--) {
    const held = contents[order];
    if (held && layer[order].count === 0) for (const entry of held) mergeBarycentre(layer[order], entry);
  }

  let written = 0;
  const write = (siblings: SweepEntry[]): void => {
    sortSiblings(siblings);
    for (const entry of siblings) {
      layer[written++] = entry;
      if (!entry.isWall) continue;
      const held = contents[entry.order];
      if (held) write(held);
      layer[written++] = rightWalls[entry.order];
    }
  };
  write(tops);
}

function mergeBarycentre(entry: SweepEntry, { sum, count }: SweepEntry): void {
  entry.sum += sum;
  entry.count += count;
}

/** An entry without a barycentre keeps its place. Tells whether any moved. */
function sortSiblings(entries: SweepEntry[]): boolean {
  if (isSorted(entries)) return false;
  const keyed = entries.filter((entry) => entry.count > 0);
  sortBy(keyed, (entry) => entry.sum / entry.count);
  for (let at = 0, next = 0; at < entries.length; at++)
    if (entries[at].count > 0) entries[at] = keyed[next++];
  return true;
}

function isSorted(entries: readonly SweepEntry[]): boolean {
  let last: SweepEntry | undefined;
  for (const entry of entries) {
    if (entry.count === 0) continue;
    if (last && last.sum * entry.count > entry.sum * last.count) return false;
    last = entry;
  }
  return true;
}
