import type { Direction, Embedded, Group, Link } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';
import type { ClassDefinition, Styled } from '../syntax/styling/style.js';

/** Lists are in source order. */
export interface StateDiagram {
  readonly direction: Direction;
  readonly states: readonly State[];
  readonly transitions: readonly Transition[];
  readonly groups: readonly StateGroup[];
  readonly notes: readonly StateNote[];
  readonly classDefinitions: readonly ClassDefinition[];
}

export type StateKind = 'state' | 'start' | 'end' | 'choice' | 'fork' | 'join';

export interface State extends Styled {
  /** `[*]` is `:start` or `:end`, after its group's id if it has one. No written id holds a colon. */
  readonly id: string;
  readonly kind: StateKind;
  /** The first description, or else the id. Kinds other than `state` have no lines unless described. */
  readonly label: Label;
  /** Further descriptions, which go under a divider. */
  readonly details: Label;
  readonly parent?: string;
  readonly link?: Link;
  readonly embedded?: Embedded;
}

export interface Transition {
  /** The id of a state or of a composite state. */
  readonly from: string;
  readonly to: string;
  readonly label: Label;
}

/** A composite state that is split by `--` holds nothing but its regions, which have no label. */
export interface StateGroup extends Group {
  readonly kind: 'composite' | 'region';
  readonly link?: Link;
}

export interface StateNote {
  /** The id of a state or of a composite state. Absent for a floating note. */
  readonly target?: string;
  readonly side: 'left' | 'right';
  readonly label: Label;
  /** The group that holds its target. */
  readonly parent?: string;
}
