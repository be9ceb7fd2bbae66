import type { LineStyle } from '../../scene/scene.js';
import type { Direction, Embedded, Group, Link } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';
import type { ClassDefinition, Declaration, Styled } from '../syntax/styling/style.js';
import type { ShapeName } from './shapes.js';

/** Lists are in source order. */
export interface Flowchart {
  readonly direction: Direction;
  readonly nodes: readonly FlowNode[];
  readonly edges: readonly FlowEdge[];
  readonly groups: readonly Subgraph[];
  readonly classDefinitions: readonly ClassDefinition[];
  /** From `linkStyle default`. Each edge's `style` includes them. */
  readonly edgeDefaults: readonly Declaration[];
}

export interface FlowNode extends Styled {
  readonly id: string;
  /** The id, if the source gives no label. */
  readonly label: Label;
  /** `outlineOf` gives the scene's outline for it. */
  readonly shape: ShapeName;
  /** The innermost subgraph that holds it. */
  readonly parent?: string;
  readonly link?: Link;
  readonly icon?: string;
  readonly image?: string;
  readonly embedded?: Embedded;
}

export type FlowMarker = 'arrow' | 'circle' | 'cross';

export interface FlowEdge extends Styled {
  /** Only when the source names it, as in `A e1@--> B`. */
  readonly id?: string;
  /** The id of a node or of a subgraph. */
  readonly from: string;
  readonly to: string;
  readonly label: Label;
  readonly line: LineStyle | 'invisible';
  readonly start?: FlowMarker;
  readonly end?: FlowMarker;
  /** The least number of ranks that it spans: 1 for `-->`, 2 for `--->`, and at most 10. */
  readonly length: number;
}

export interface Subgraph extends Group {
  readonly link?: Link;
  /** `@{ view: collapsed }`. Its members are in the model all the same. */
  readonly collapsed?: boolean;
}
