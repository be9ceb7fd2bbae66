import type { Direction } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';
import type { ClassDefinition, Styled } from '../syntax/styling/style.js';

export interface UseCaseDiagram {
  readonly direction: Direction;
  /** In the order of their declarations, and then those that only a relation names. */
  readonly elements: readonly (UseCaseElement & Styled)[];
  readonly relations: readonly (UseCaseRelation & Styled)[];
  readonly notes: readonly UseCaseNote[];
  readonly classDefinitions: readonly ClassDefinition[];
}

export type Kind = 'actor' | 'use case' | 'boundary' | 'JSON table';

export interface UseCaseElement {
  readonly id: string;
  readonly kind: Kind;
  readonly label: Label;
  /** Of a use case: `(` makes an ellipse, as none does, and `[` a rectangle. */
  bracket?: string;
  stereotype?: string;
  /** The id of its boundary. */
  parent?: string;
  /** From `@{ … }`. A string keeps its quotes where it would pass for a flag. */
  readonly settings: Map<string, string>;
  /** Of a JSON table: a path and a value each. */
  readonly rows?: readonly (readonly string[])[];
}

export type Head = 'arrow' | 'circle' | 'cross';

export interface UseCaseRelation {
  readonly id?: string;
  readonly from: string;
  readonly to: string;
  readonly kind: 'association' | 'include' | 'extend' | 'generalization';
  /** These are for an association. */
  readonly label: Label;
  readonly start?: Head;
  readonly end?: Head;
  readonly length?: number;
}

export interface UseCaseNote {
  readonly target: string;
  readonly label: Label;
}
