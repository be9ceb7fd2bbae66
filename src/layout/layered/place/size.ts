// Needs: layers and measures. Ensures: every vertex has its size, and every port its offset.
import { POINT_GLYPHS, outlineMetrics } from '../../../scene/text/outlines.js';
import type { Measures } from '../fit/measure.js';
import { type Layering, NONE, type NodeVertex, type Port, farPort, isSingle, setSize } from '../layering.js';
import { loopsOf } from '../route/loops.js';
import { sizeFlatRoutes } from './flat-pairs.js';
import { labelRoom, lastSlot, slotCount, slotsNeeded, spread } from './port-slots.js';

const BAR_BREADTH = { down: 9, sideways: 3 };
/** Tuned. A node that would have to grow by more cells keeps its size, and its lines bend. */
const MOST_GROWTH_FOR_LABELS = 6;

export function sizeVertices(layering: Layering, measures: Measures, sideways: boolean): void {
  const { layers, nodes, frames } = layering;
  sizeFlatRoutes(layering, measures);
  for (const frame of frames) frame.title = measures.titles[frame.frame.place];
  for (const { vertices } of layers) {
    for (const vertex of vertices) {
      if (vertex.kind === 'dummy') {
        if (!vertex.subject) continue;
        const width = measures.labelWidths[vertex.subject.place];
        const { length } = (vertex.label = measures.labels[vertex.subject.place]);
        setSize(vertex, sideways ? length : width, sideways ? width + 2 : length);
      } else if (vertex.kind === 'nested') {
        const { width, height } = measures.nested[vertex.subject.place].bounds;
        setSize(vertex, sideways ? height : width, sideways ? width : height);
      } else if (vertex.subject === 'left' && vertex.frame) {
        // When ranks run sideways, the title lies along the first wall, and its further lines under that.
        vertex.after = sideways ? Math.max(0, measures.titles[vertex.frame.place].length - 1) : 0;
      }
    }
  }
  for (const node of nodes) sizeNode(node, measures, sideways);
}

/** Grows a node until its ports and loops fit, and spreads the ports along its sides. */
export function sizeNode(node: NodeVertex, measures: Measures, sideways: boolean): void {
  const { subject, top, bottom } = node;
  const { outline } = subject;
  const box = measures.boxes[subject.place];
  const stems = measures.stacks[subject.place]?.stems;
  if (stems) {
    setSize(node, box.width, box.height);
    for (const port of top) port.offset = port.home = stems.entry - node.before;
    for (const port of bottom) port.offset = port.home = stems.exit - node.before;
    return;
  }
  const loops = loopsOf(subject, measures, sideways);
  const needed = Math.max(slotsNeeded(top, sideways), slotsNeeded(bottom, sideways));
  let breadth = sideways ? box.height : box.width;
  let length = sideways ? box.width : box.height;
  if (outline === 'bar') {
    breadth = sideways ? BAR_BREADTH.sideways : BAR_BREADTH.down;
    length = 1;
  } else if (needed <= 1 && !loops && outline in POINT_GLYPHS) breadth = length = 1;

  node.corner =
    breadth === 1 || outline === 'none' ? 0 : sideways ? 1 : Math.max(1, outlineMetrics(outline).corner);
  node.barred = sideways ? box.dividers : NONE;
  node.breadth = breadth;
  const slots = slotCount(node);
  const growth = Math.max(0, needed - slots);
  breadth += growth;
  if (!sideways && breadth > 1) {
    breadth += Math.max(growthForLabels(top, slots + growth), growthForLabels(bottom, slots + growth));
  }
  // Only an odd number of cells has one in the middle, where a line meets a true shape best.
  if (measures.vector && box.tables.length === 0) breadth |= 1;
  setSize(node, breadth, loops ? Math.max(length, loops.length) : length);

  spread(node, top, sideways);
  spread(node, bottom, sideways);
  if (loops) node.after += loops.reach;
  if (!sideways) node.after = Math.max(node.after, overhang(node, top), overhang(node, bottom));
}

/** A node grows a little if that lets its lines run straight through their labels. */
function growthForLabels(ports: readonly Port[], slots: number): number {
  if (ports.length < 2) return 0;
  let span = 1;
  for (let index = 0; index < ports.length; index++) {
    const segment = ports[index].segments[0];
    const { label, before, after } = farPort(segment, ports[index]).vertex;
    if (!isSingle(segment) || label.length === 0) return 0;
    if (index > 0) span += 3 + before;
    if (index < ports.length - 1) span += after;
  }
  return span - slots <= MOST_GROWTH_FOR_LABELS ? Math.max(0, span - slots) : 0;
}

/** The last port may slide to the corner, and its label then hangs over the edge. */
function overhang(node: NodeVertex, ports: readonly Port[]): number {
  if (ports.length === 0) return 0;
  const last = ports[ports.length - 1];
  return last.label ? (ports.length > 1 ? lastSlot(node) : last.offset) + labelRoom(last, false) : 0;
}
