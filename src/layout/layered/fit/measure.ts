import { widestLine } from '../../../grid/width.js';
import { wrapLines } from '../../../grid/wrap.js';
import { type Box, measureBox } from '../../../scene/box.js';
import type { Rect, Scene } from '../../../scene/scene.js';
import { maxOf } from '../../../support/collections.js';
import { FRAME_MARGINS, TITLE_MARGINS } from '../../frame-title.js';
import type { NestedItem, LayoutEdge, NodeItem, Component } from '../components.js';
import { type StackShape, measureStack } from '../stacks/measure-stack.js';

export interface BoundedScene {
  scene: Scene;
  bounds: Rect;
}

/** All the text of a component, wrapped to one width. Each list is by `place`, and has gaps for other kinds of item. */
export interface Measures {
  wrap: number;
  /** The measures are for SVG. */
  vector: boolean;
  boxes: Box[];
  nested: BoundedScene[];
  stacks: (StackShape | undefined)[];
  titles: (readonly string[])[];
  widths: number[];
  /** Of edges. */
  labels: (readonly string[])[];
  labelWidths: number[];
  /** The sums of all widths and of all labels' lines. They change when wrapping narrows a node or breaks a label. */
  totalWidth: number;
  totalLines: number;
}

/** A title runs along its whole frame, so it may be this many times as wide as a node's label. */
const TITLE_WRAP_FACTOR = 2;

/** `wider` are the component's measures for this wrap or a greater one. What fits already is taken from them. */
export function measure(
  { items, edges }: Component,
  wrap: number,
  vector: boolean,
  drawNested: (nested: NestedItem) => BoundedScene,
  wider: Measures | undefined,
): Measures {
  const measures: Measures = {
    wrap,
    vector,
    boxes: new Array<Box>(items.length),
    nested: new Array<BoundedScene>(items.length),
    stacks: [],
    titles: new Array<string[]>(items.length),
    widths: new Array<number>(items.length),
    labels: new Array<string[]>(edges.length),
    labelWidths: new Array<number>(edges.length),
    totalWidth: 0,
    totalLines: 0,
  };
  const { boxes, nested, titles, widths } = measures;
  for (const edge of edges) measureLabel(edge, measures, wider);
  for (let place = items.length - 1; place >= 0; place--) {
    const item = items[place];
    if (item.kind === 'node' && item.stack) {
      const shape = (measures.stacks[place] = measureStack(item.stack, wrap, vector));
      boxes[place] = { ...measureBox(item.node, wrap), width: shape.width, height: shape.height };
      widths[place] = shape.width;
    } else if (item.kind === 'node') {
      boxes[place] = measureNode(item, measures, wider);
      widths[place] = boxes[place].width;
      for (const loop of item.loops) measureLabel(loop, measures, wider);
    } else if (item.kind === 'nested') {
      nested[place] = drawNested(item);
      widths[place] = nested[place].bounds.width;
    } else {
      const contents = maxOf(item.children, (child) => widths[child.place]);
      const title = wrapLines(item.group.label, Math.max(TITLE_WRAP_FACTOR * wrap, contents - 2));
      // An empty first line keeps the title off the border.
      titles[place] = vector && title.length > 0 ? ['', ...title] : title;
      widths[place] = Math.max(contents + FRAME_MARGINS, widestLine(title) + TITLE_MARGINS);
    }
    measures.totalWidth += widths[place];
  }
  return measures;
}

function measureNode(
  { node, outline, place }: NodeItem,
  { wrap, vector }: Measures,
  wider: Measures | undefined,
): Box {
  if (wider) {
    const box = wider.boxes[place];
    if (wider.wrap === wrap || (box.tables.length === 0 && widestLine(box.label) <= wrap)) return box;
  }
  return measureBox(outline === node.outline ? node : { ...node, outline }, wrap, vector);
}

function measureLabel({ label, place }: LayoutEdge, measures: Measures, wider: Measures | undefined): void {
  const { wrap, labels, labelWidths } = measures;
  if (label.length === 0) {
    labels[place] = label;
    labelWidths[place] = 0;
  } else if (wider && (wider.wrap === wrap || wider.labelWidths[place] <= wrap)) {
    labels[place] = wider.labels[place];
    labelWidths[place] = wider.labelWidths[place];
  } else {
    labels[place] = wrapLines(label, wrap);
    labelWidths[place] = widestLine(labels[place]);
  }
  measures.totalLines += labels[place].length;
}
