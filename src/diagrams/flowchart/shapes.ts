import type { Outline } from '../../scene/scene.js';

/**
 * Each of Mermaid's shapes by its short name: the nearest outline that can hold a label, then its aliases.
 * Of the shapes that share an outline, the one that the outline really shows comes first.
 */
const SHAPES = {
  rect: ['rectangle', 'proc', 'process', 'rectangle'],
  rounded: ['rounded', 'event'],
  stadium: ['stadium', 'terminal', 'pill'],
  'fr-rect': ['subroutine', 'subprocess', 'subproc', 'framed-rectangle', 'subroutine'],
  cyl: ['cylinder', 'db', 'database', 'cylinder'],
  datastore: ['cylinder', 'data-store'],
  folder: ['rectangle', 'directory'],
  bucket: ['cylinder'],
  console: ['rectangle'],
  browser: ['rectangle'],
  person: ['rounded'],
  circle: ['circle', 'circ'],
  ellipse: ['circle'],
  cloud: ['rounded'],
  diam: ['diamond', 'decision', 'diamond', 'question', 'choice'],
  hex: ['hexagon', 'hexagon', 'prepare'],
  bang: ['hexagon'],
  'lean-r': ['lean-right', 'lean-right', 'in-out'],
  'lean-l': ['lean-left', 'lean-left', 'out-in'],
  'trap-b': ['trapezoid', 'priority', 'trapezoid-bottom', 'trapezoid'],
  'trap-t': ['inverted-trapezoid', 'manual', 'trapezoid-top', 'inv-trapezoid'],
  'dbl-circ': ['double-circle', 'double-circle', 'doublecircle'],
  text: ['none'],
  'notch-rect': ['rectangle', 'card', 'notched-rectangle'],
  'lin-rect': ['subroutine', 'lined-rectangle', 'lined-process', 'lin-proc', 'shaded-process'],
  'sm-circ': ['circle', 'start', 'small-circle'],
  'fr-circ': ['double-circle', 'stop', 'framed-circle'],
  fork: ['rectangle', 'join'],
  hourglass: ['diamond', 'collate'],
  brace: ['note', 'comment', 'brace-l'],
  'brace-r': ['note'],
  braces: ['note'],
  bolt: ['lean-right', 'com-link', 'lightning-bolt'],
  doc: ['document', 'document'],
  delay: ['stadium', 'half-rounded-rectangle'],
  'h-cyl': ['cylinder', 'das', 'horizontal-cylinder'],
  'lin-cyl': ['cylinder', 'disk', 'lined-cylinder'],
  'curv-trap': ['hexagon', 'curved-trapezoid', 'display'],
  'div-rect': ['rectangle', 'div-proc', 'divided-rectangle', 'divided-process'],
  tri: ['trapezoid', 'extract', 'triangle'],
  'win-pane': ['subroutine', 'internal-storage', 'window-pane'],
  'f-circ': ['circle', 'junction', 'filled-circle'],
  'notch-pent': ['trapezoid', 'loop-limit', 'notched-pentagon'],
  'flip-tri': ['inverted-trapezoid', 'manual-file', 'flipped-triangle'],
  'sl-rect': ['lean-right', 'manual-input', 'sloped-rectangle'],
  docs: ['document', 'documents', 'st-doc', 'stacked-document'],
  'st-rect': ['subroutine', 'procs', 'processes', 'stacked-rectangle'],
  'bow-rect': ['cylinder', 'stored-data', 'bow-tie-rectangle'],
  'cross-circ': ['circle', 'summary', 'crossed-circle'],
  'tag-doc': ['document', 'tagged-document'],
  'tag-rect': ['rectangle', 'tagged-rectangle', 'tag-proc', 'tagged-process'],
  flag: ['document', 'paper-tape'],
  odd: ['flag'],
  'lin-doc': ['document', 'lined-document'],
  note: ['note'],
  state: ['rounded'],
  composite: ['rectangle'],
  icon: ['rectangle'],
  anchor: ['none'],
  'bpmn-start': ['circle'],
  'bpmn-intermediate': ['double-circle'],
  'bpmn-boundary': ['double-circle'],
  'bpmn-end': ['double-circle'],
  'bpmn-gateway': ['diamond'],
  'bpmn-activity': ['rounded'],
  'bpmn-data': ['document'],
  'bpmn-data-store': ['cylinder'],
  'bpmn-annotation': ['note'],
} as const satisfies Record<string, readonly [Outline, ...string[]]>;

export type ShapeName = keyof typeof SHAPES;

const NAMES = Object.keys(SHAPES) as ShapeName[];
const BY_NAME = new Map<string, ShapeName>(
  NAMES.flatMap((shape) => [shape, ...SHAPES[shape].slice(1)].map((name) => [name, shape] as const)),
);

/** The shape that a name or alias in `@{ shape: … }` stands for. */
export function shapeNamed(name: string): ShapeName | undefined {
  return BY_NAME.get(name);
}

export function outlineOf(shape: ShapeName): Outline {
  return SHAPES[shape][0];
}

/** The shape that an outline shows. */
export function shapeWith(outline: Outline): ShapeName {
  return NAMES.find((shape) => outlineOf(shape) === outline) ?? 'rect';
}
