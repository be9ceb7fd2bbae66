import type { Picture } from '../../scene/picture.js';
import { toPixels } from '../../scene/vector/bodies.js';
import { pictureOf } from '../../scene/vector/picture-of.js';
import { polyline, segment } from '../charts/primitives.js';
import { effectTree, layoutFishbone } from './fishbone.js';
import type { Ishikawa } from './model.js';

const WRAP = 40;

export function ishikawaPicture({ effect }: Ishikawa): Picture {
  if (!effect) return [];
  const { scene, ribs } = layoutFishbone(effectTree(effect), WRAP, Infinity, true);
  const lines = ribs.map(({ foot, tip, colour }) =>
    polyline(segment(foot - Math.abs(tip), tip, foot, 0).map(toPixels), {
      stroke: { color: colour },
      strokeWidth: 2,
    }),
  );
  return [...lines, ...pictureOf(scene)];
}
