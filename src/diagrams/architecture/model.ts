import type { Label } from '../syntax/labels/label.js';

/** Lists are in source order, and a group comes after its parent. */
export interface Architecture {
  readonly members: readonly ArchitectureNode[];
  readonly edges: readonly ArchitectureEdge[];
  readonly alignments: readonly Alignment[];
}

/** An `align` statement. */
export interface Alignment {
  readonly line: 'row' | 'column';
  readonly ids: readonly string[];
}

export interface ArchitectureNode {
  readonly kind: 'group' | 'service' | 'junction';
  readonly id: string;
  /** The title, or else the id. */
  readonly label: Label;
  readonly icon?: string;
  /** Text that a service has in place of an icon. */
  readonly iconText: Label;
  readonly parent?: string;
}

export type ServiceSide = 'L' | 'R' | 'T' | 'B';

export interface EdgeEnd {
  /** With `{group}`, the id of the service's group. */
  readonly id: string;
  /** The service or junction that the edge names. */
  readonly service: string;
  readonly side: ServiceSide;
  readonly hasArrow: boolean;
}

export interface ArchitectureEdge {
  readonly from: EdgeEnd;
  readonly to: EdgeEnd;
  readonly label: Label;
}
