// The layers as crossing reduction sees them: entries joined by weighted links.
import { appended } from '../../../support/arrays.js';
import { type FrameItem, commonFrame } from '../components.js';
import type { EdgeSegment, FrameLayers, Layering, Vertex } from '../layering.js';

/** A wall's neighbours are the same wall in the next layers. */
export interface SweepEntry {
  vertex: Vertex;
  order: number;
  above: SweepLink[];
  below: SweepLink[];
  isWall: boolean;
  /** The left wall, in its layer, of the frame round it. For a right wall, that of its own frame. */
  holder: SweepEntry | undefined;
  /** Its barycentre is `sum / count`. With a count of 0, it has none. */
  sum: number;
  count: number;
}

/** Two links that cross cost the product of their weights. */
export interface SweepLink {
  upper: SweepEntry;
  lower: SweepEntry;
  /** The edges that run along it. */
  weight: number;
  /** A wall has none. */
  segment: EdgeSegment | undefined;
}

/** A layer in an order that is being tried. */
export type SweepLayer = SweepEntry[];

/** A line would rather cross other lines than run through a frame that it has nothing to do with. */
export const WALL_WEIGHT = 1.5;
/** Leaving a frame by its side is only a little worse than by its end. */
export const OWN_WALL_WEIGHT = 0.125;

export function toSweepLayers({ layers }: Layering): SweepLayer[] {
  const leftWalls: (SweepEntry | undefined)[] = [];
  const rightWalls: (SweepEntry | undefined)[] = [];
  const swept: SweepLayer[] = [];
  for (const { vertices } of layers) {
    const layer = new Array<SweepEntry>(vertices.length);
    // A layer starts with its walls, outer frames first.
    for (const vertex of vertices) {
      const outer = vertex.subject === 'left' ? vertex.frame?.parent : vertex.frame;
      const entry = (layer[vertex.order] = newEntry(vertex, outer && leftWalls[outer.place]));
      if (!entry.isWall || !vertex.frame) continue;
      const walls = vertex.subject === 'left' ? leftWalls : rightWalls;
      const above = walls[vertex.frame.place];
      if (above) connect(above, entry, WALL_WEIGHT, undefined);
      walls[vertex.frame.place] = entry;
    }
    swept.push(layer);
  }
  for (let index = 1; index < layers.length; index++) {
    for (const segment of layers[index - 1].segments) {
      const { upper, lower, arcs } = segment;
      connect(swept[index - 1][upper.vertex.order], swept[index][lower.vertex.order], arcs, segment);
    }
  }
  return swept;
}

function newEntry(vertex: Vertex, holder: SweepEntry | undefined): SweepEntry {
  const isWall = vertex.kind === 'wall';
  return { vertex, order: vertex.order, above: [], below: [], isWall, holder, sum: 0, count: 0 };
}

function connect(
  upper: SweepEntry,
  lower: SweepEntry,
  weight: number,
  segment: EdgeSegment | undefined,
): void {
  const link = { upper, lower, weight, segment };
  upper.below = appended(upper.below, link);
  lower.above = appended(lower.above, link);
}

export function renumberLayer(layer: SweepLayer, from = 0): void {
  for (let order = from; order < layer.length; order++) layer[order].order = order;
}

/** The side walls that a link must cross, since its ends lie in different frames. `frames` is by place. */
export function wallsBetween({ upper, lower }: SweepLink, frames: readonly FrameLayers[]): number {
  const from = upper.holder?.vertex.frame;
  const to = lower.holder?.vertex.frame;
  if (from === to) return 0;
  const shared = commonFrame(from, to);
  let walls = 0;
  for (let frame: FrameItem | undefined = from; frame && frame !== shared; frame = frame.parent)
    if (frames[frame.place].closing > upper.vertex.layer) walls++;
  for (let frame: FrameItem | undefined = to; frame && frame !== shared; frame = frame.parent)
    if (frames[frame.place].opening < lower.vertex.layer) walls++;
  return walls;
}
