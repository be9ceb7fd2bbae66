import type { Style } from '../../scene/scene.js';
import type { Direction } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';

/** Lists are in source order, so a boundary comes after its parent. */
export interface C4Diagram {
  /** A dynamic diagram numbers its relations. */
  readonly isDynamic: boolean;
  /** Default: `TB`. */
  readonly direction?: Direction;
  readonly elements: readonly C4Element[];
  readonly boundaries: readonly C4Entity[];
  readonly relations: readonly C4Relation[];
  readonly legend?: readonly C4Key[];
}

/** An entry of the legend: a sample box, and what it stands for. */
export interface C4Key extends Pick<C4Element, 'form' | 'isExternal' | 'style'> {
  readonly name: string;
}

/** What elements and boundaries have in common. */
export interface C4Entity {
  /** Unique, which an alias need not be. */
  readonly id: string;
  readonly alias: string;
  readonly label: Label;
  /** `Person`, `Container`, `Enterprise`, or a boundary's own type. May be ''. */
  readonly kind: string;
  readonly description: Label;
  readonly parent?: string;
  /** How many of it run, as written: `3`, `2..4`. */
  readonly instances?: string;
  /** A boundary's own. */
  direction?: Direction;
  style?: Style;
}

export interface C4Element extends C4Entity {
  readonly form: 'box' | 'person' | 'database' | 'queue';
  readonly isExternal: boolean;
  readonly technology: string;
}

export interface C4Relation {
  /** The id of an element or of a boundary. */
  readonly from: string;
  readonly to: string;
  readonly label: Label;
  readonly technology: string;
  readonly description: Label;
  readonly heads: 'to' | 'from' | 'both' | 'none';
  /** Its number, where the source gives one. */
  readonly step?: string;
  /** Default: `solid`. */
  readonly line?: 'solid' | 'dotted';
  /** Where `Rel_Up` and its kin ask `to` to stand, seen from `from`. */
  readonly side?: 'above' | 'below' | 'left' | 'right';
  readonly style?: Style;
}
