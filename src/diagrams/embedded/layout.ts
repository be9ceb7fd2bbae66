// The graph layout knows nothing of embedded diagrams. It places a box of filler text, which then gives way to the drawing.
import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import type { Graph, GraphNode } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import { addScene, sceneBounds } from '../../scene/geometry.js';
import { textAt } from '../../scene/parts.js';
import type { Rect, Scene, Shape } from '../../scene/scene.js';
import { FONT_SIZE, textWidth } from '../../scene/vector/font.js';
import { CELL } from '../../scene/vector/vector-size.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Embedded, EmbeddedDrawing } from '../syntax/graph.js';

/** The shares of the width that embedded diagrams get in turn, until the host's frames and edges fit round them. */
const SHARES = [1, 0.8, 0.6];
/** A wall and a blank on each side. */
const WALLS = 4;
/** A title wraps to the drawing's width, but to no less. */
const LEAST_TITLE_WIDTH = 24;
const FILLER = 'n';

interface Inset {
  readonly scene: Scene;
  readonly bounds: Rect;
  readonly heading: readonly string[];
}

/** Like `layoutGraph`. `members` are the model's nodes, of which some may hold a diagram. */
export function layoutWithEmbedded(
  graph: Graph,
  members: readonly { readonly id: string; readonly embedded?: Embedded }[],
  options: LayoutOptions,
): Scene {
  if (!members.some(({ embedded }) => embedded?.draw)) return layoutGraph(graph, options);
  const drawers = new Map(members.map(({ id, embedded }) => [id, embedded?.draw]));
  const attempt = (share: number): Scene => {
    const room = Math.max(1, Math.floor(options.width * share) - WALLS);
    const insets = new Map<string | undefined, Inset>();
    const nodes = graph.nodes.map((node) => {
      const drawing = drawers.get(node.id)?.(room, options);
      if (!drawing) return node;
      const inset = toInset(node, drawing, room);
      insets.set(node.id, inset);
      const label = filler(inset, options);
      return { ...node, label, outline: 'rectangle', form: undefined, compartments: [] } as const;
    });
    const scene = layoutGraph({ ...graph, nodes }, options);
    for (const shape of [...scene.shapes]) {
      const inset = insets.get(shape.id);
      if (inset) fill(scene, shape, inset);
    }
    return scene;
  };
  let best = attempt(SHARES[0]);
  for (const share of SHARES.slice(1)) {
    const { width } = sceneBounds(best);
    if (width <= options.width) break;
    const scene = attempt(share);
    if (sceneBounds(scene).width < width) best = scene;
  }
  return best;
}

function toInset(
  { label, compartments = [] }: GraphNode,
  { scene, title }: EmbeddedDrawing,
  room: number,
): Inset {
  const bounds = sceneBounds(scene);
  const width = Math.min(room, Math.max(LEAST_TITLE_WIDTH, bounds.width));
  return { scene, bounds, heading: wrapLines([...label, ...compartments.flat(2), ...title], width) };
}

/** Words that cannot be broken, in the rows of the heading and the drawing, and a blank row between them. */
function filler({ bounds, heading }: Inset, { vector }: LayoutOptions): string[] {
  const cells = Math.max(1, bounds.width, widestLine(heading));
  const letters = vector ? Math.ceil((cells * CELL.width) / textWidth(FILLER, { size: FONT_SIZE })) : cells;
  return Array<string>(heading.length + 1 + bounds.height).fill(FILLER.repeat(letters));
}

function fill(scene: Scene, box: Shape, { scene: inner, bounds, heading }: Inset): void {
  const { x, y, width, height } = box;
  scene.texts = scene.texts.filter(
    (text) => text.x <= x || text.x >= x + width - 1 || text.y <= y || text.y >= y + height - 1,
  );
  box.outline = 'frame';
  box.line = 'solid';
  heading.forEach((line, row) => {
    const left = x + ((width - displayWidth(line)) >> 1);
    scene.texts.push(textAt(left, y + 1 + row, line, 'middle', { ...box.style, bold: true }, 'frame-title'));
  });
  // Its edges are none of the host's.
  for (const path of inner.paths) path.edge = undefined;
  addScene(scene, inner, x + ((width - bounds.width) >> 1) - bounds.x, y + 2 + heading.length - bounds.y);
}
