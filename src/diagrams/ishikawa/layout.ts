import { layoutIndented } from '../../layout/tree/indented.js';
import { emptyScene, sceneBounds } from '../../scene/geometry.js';
import { textAt } from '../../scene/parts.js';
import type { Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { type Rib, effectTree, layoutFishbone } from './fishbone.js';
import type { Ishikawa } from './model.js';

const WRAPS = [40, 32, 28, 24, 21, 18, 16, 14];
/** In rows. The eye loses a longer rib. */
const LONGEST_RIB = 30;

/** A fishbone where one fits, and else an outline. */
export function layoutIshikawa({ effect }: Ishikawa, { width, ascii }: LayoutOptions): Scene {
  if (!effect) return emptyScene();
  const tree = effectTree(effect);
  for (const wrap of tree.children.length > 0 ? WRAPS : []) {
    const { scene, ribs } = layoutFishbone(tree, wrap, width, false);
    if (ribs.some(({ tip }) => Math.abs(tip) > LONGEST_RIB)) break;
    if (sceneBounds(scene).width > width) continue;
    for (const rib of ribs) addRib(scene, rib, ascii);
    return scene;
  }
  return layoutIndented([tree], width);
}

function addRib(scene: Scene, { foot, tip, colour }: Rib, ascii: boolean): void {
  const glyph = (ascii ? '\\/' : '╲╱')[tip < 0 ? 0 : 1];
  for (let step = 1; step < Math.abs(tip); step++)
    scene.texts.push(textAt(foot - step, step * Math.sign(tip), glyph, undefined, { color: colour }, 'edge'));
}
