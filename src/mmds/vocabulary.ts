// Our names and those of MMDS. Each table is read in both directions, and backward the first match wins.
import type { RelationEnd } from '../diagrams/class/model.js';
import { outlineOf, type ShapeName, shapeNamed, shapeWith } from '../diagrams/flowchart/shapes.js';
import type { StateKind } from '../diagrams/state/model.js';
import type { Direction } from '../diagrams/syntax/graph.js';
import type { Label } from '../diagrams/syntax/labels/label.js';
import type { Marker } from '../scene/scene.js';
import { printable } from '../support/printable.js';
import type { EdgeLook, MmdsArrow, MmdsDirection, MmdsMessage } from './document.js';
import type { MessageExtras } from './extensions.js';

const SHAPES: Partial<Record<ShapeName, string>> = {
  rect: 'rectangle',
  rounded: 'round',
  stadium: 'stadium',
  'fr-rect': 'subroutine',
  cyl: 'cylinder',
  doc: 'document',
  docs: 'documents',
  'tag-doc': 'tagged_document',
  'notch-rect': 'card',
  'tag-rect': 'tagged_rect',
  diam: 'diamond',
  hex: 'hexagon',
  'trap-b': 'trapezoid',
  'trap-t': 'inv_trapezoid',
  'lean-r': 'parallelogram',
  'lean-l': 'inv_parallelogram',
  'sl-rect': 'manual_input',
  odd: 'asymmetric',
  circle: 'circle',
  'dbl-circ': 'double_circle',
  'sm-circ': 'small_circle',
  'fr-circ': 'framed_circle',
  'cross-circ': 'crossed_circle',
  text: 'text_block',
  fork: 'fork_join',
};

export const STATE_SHAPES: Record<StateKind, string> = {
  state: 'round',
  start: 'small_circle',
  end: 'framed_circle',
  choice: 'diamond',
  fork: 'fork_join',
  join: 'fork_join',
};

export const INTERFACE_SHAPE = 'text_block';

/** Only read: stored documents have Mermaid's `note` as a `rectangle`, and that must stay its nearest shape. */
export const NOTE_SHAPE = 'note_rect';

export const FLOW_ARROWS = { arrow: 'normal', circle: 'circle', cross: 'cross' } as const;

export const RELATION_ARROWS: Record<RelationEnd, MmdsArrow> = {
  inheritance: 'open_triangle',
  composition: 'diamond',
  aggregation: 'open_diamond',
  association: 'normal',
  lollipop: 'circle',
};

export const MESSAGE_HEADS: Partial<Record<Marker, MmdsMessage['arrow_head']>> = {
  arrow: 'filled',
  cross: 'cross',
  'open-arrow': 'async',
};

export const HALF_HEADS: Partial<Record<Marker, MessageExtras['head']>> = {
  'half-arrow-top': 'half_top',
  'half-arrow-bottom': 'half_bottom',
};

export function keyFor<Key extends string>(
  table: Partial<Record<Key, string>>,
  value?: string,
): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

/** The shape of MMDS that is nearest to one of Mermaid's. */
export function toMmdsShape(shape: ShapeName): string {
  return SHAPES[shape] ?? SHAPES[shapeWith(outlineOf(shape))] ?? 'rectangle';
}

/** Takes Mermaid's names too, as the schema leaves the list open. */
export function fromMmdsShape(name: string): ShapeName | undefined {
  if (name === NOTE_SHAPE) return 'note';
  return keyFor(SHAPES, name) ?? shapeNamed(name.replaceAll('_', '-'));
}

/** Mermaid has one broken line. */
export function fromMmdsStroke(stroke: EdgeLook['stroke']): Exclude<EdgeLook['stroke'], 'dashed'> {
  return stroke === 'dashed' ? 'dotted' : stroke;
}

export function toMmdsDirection(direction: Direction): MmdsDirection {
  return direction === 'TB' ? 'TD' : direction;
}

export function fromMmdsDirection(direction: MmdsDirection): Direction {
  return direction === 'TD' ? 'TB' : direction;
}

export function toText(label: Label): string {
  return label.join('\n');
}

export function toLabel(text = ''): Label {
  const lines = text.split(/\r\n?|\n/).map((line) => printable(line).replaceAll('\u00a0', ' ').trim());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}
