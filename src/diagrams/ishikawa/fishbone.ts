//  ╭──────╮
//  │ Bone │
//  ╰──────╯
//    ╲── cause
//     ╲
//  ━━━━━━━━━━━━► effect
import { layoutIndented } from '../../layout/tree/indented.js';
import type { Tree } from '../../layout/tree/tree.js';
import { type Box, measureBox, placeBox } from '../../scene/box.js';
import { addScene, emptyScene, sceneBounds } from '../../scene/geometry.js';
import { pathThrough } from '../../scene/parts.js';
import type { Scene, Size } from '../../scene/scene.js';
import { maxOf, sumOf } from '../../support/collections.js';
import { segment } from '../charts/primitives.js';
import { seriesColour } from '../charts/series.js';
import type { Cause } from './model.js';

/** A diagonal of one column a row, which a scene cannot hold. The spine is row 0. */
export interface Rib {
  /** Its column on the spine. */
  readonly foot: number;
  /** The row of the box at its far end. */
  readonly tip: number;
  readonly colour: string;
}

interface Bone {
  readonly box: Box;
  /** Each of its causes, with the causes of that in an outline. */
  readonly blocks: readonly (Size & { scene: Scene })[];
  readonly colour: string;
}

/** From a rib to the text of a cause. */
const TWIG = 4;
/** From a text to the next rib. */
const GAP = 2;
const HEAD_WRAP = 14;
/** From the left of a box to its rib. */
const BOX_INSET = 2;

/** The effect in a heavy box, over its causes as an outline. */
export function effectTree({ label, children }: Cause): Tree {
  return {
    outline: 'rectangle',
    line: 'thick',
    label,
    style: { bold: true },
    children: children.map((child, index) => ({
      ...causeTree(child, seriesColour(index)),
      style: { bold: true },
    })),
  };
}

function causeTree({ label, children }: Cause, stroke: string): Tree {
  return {
    outline: 'none',
    label: label.length > 0 ? label : ['""'],
    branchStyle: { stroke },
    children: children.map((child) => causeTree(child, stroke)),
  };
}

/**
 * The main causes stand above and below the spine by turns, and theirs wrap at `wrap`. The head moves in between the
 * last causes if `width` asks for it. With `vector`, the twigs reach the middle of their rib's cell.
 */
export function layoutFishbone(
  effect: Tree,
  wrap: number,
  width: number,
  vector: boolean,
): { scene: Scene; ribs: Rib[] } {
  const scene = emptyScene();
  const head = measureBox(effect, Math.max(HEAD_WRAP, wrap >> 1));
  const bones = effect.children.map((tree, index) => boneOf(tree, seriesColour(index), wrap));
  const sides = [0, 1].map((side) => bones.filter((_, index) => index % 2 === side));
  const clearRows = head.height >> 1;
  const [up, down] = sides.map(
    (side) => maxOf(side, ({ blocks }) => sumOf(blocks, ({ height }) => height)) + clearRows + 1,
  );
  const ribs: Rib[] = [];
  let [foot, next, right] = [0, 0, 0];

  function addBone({ box, blocks, colour }: Bone, tip: number): void {
    const ribAt = (y: number): number => foot - Math.abs(y);
    /** Notes what ends before column `end`, and whose farthest row from the spine is `y`. */
    function take(end: number, y: number): void {
      next = Math.max(next, end + GAP + Math.abs(y));
      right = Math.max(right, end);
    }
    ribs.push({ foot, tip, colour });
    const corner = { x: ribAt(tip) - BOX_INSET, y: tip < 0 ? tip + 1 - box.height : tip };
    placeBox(scene, box, { ...corner, width: box.width, height: box.height });
    take(corner.x + box.width + 1, tip);
    let y = tip < 0 ? tip + 1 : tip - sumOf(blocks, ({ height }) => height);
    for (const block of blocks) {
      const bottom = y + block.height - 1;
      const x = Math.max(ribAt(y), ribAt(bottom)) + TWIG;
      const twig = segment(ribAt(y) + (vector ? 0 : 1) - x, 0, -2, 0);
      block.scene.paths.push(pathThrough(twig, 'solid', 0, { stroke: colour }));
      addScene(scene, block.scene, x, y);
      take(x + block.width, tip < 0 ? y : bottom);
      y = bottom + 1;
    }
  }

  sides[0].forEach((bone, pair) => {
    foot = next;
    addBone(bone, -up);
    if (pair < sides[1].length) addBone(sides[1][pair], down);
  });
  const tail = -Math.max(up, down) - BOX_INSET;
  const x = Math.max(foot + TWIG, Math.min(right + 1, tail + width - head.width));
  placeBox(scene, head, { x, y: -((head.height - 1) >> 1), width: head.width, height: head.height });
  const spine = pathThrough(
    segment(tail, 0, x - 1, 0),
    'thick',
    maxOf(scene.paths, ({ hyperedge }) => hyperedge + 1),
  );
  spine.end = 'arrow';
  scene.paths.push(spine);
  return { scene, ribs };
}

function boneOf({ label, children }: Tree, colour: string, wrap: number): Bone {
  const box = measureBox({ outline: 'rounded', label, style: { stroke: colour, bold: true } }, wrap);
  const blocks = children.map((child) => {
    const scene = layoutIndented([child], wrap);
    const { width, height } = sceneBounds(scene);
    return { scene, width, height };
  });
  return { box, blocks, colour };
}
