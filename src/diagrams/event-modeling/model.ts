import type { Label } from '../syntax/labels/label.js';

export type Kind = 'ui' | 'processor' | 'command' | 'read model' | 'event';

/** A row of Mermaid's picture. Each of the three bands has a plain lane, and one for each namespace. */
export interface Lane {
  readonly band: number;
  readonly label: string;
}

export interface Frame {
  readonly id: string;
  readonly kind: Kind;
  readonly name: string;
  readonly lane: Lane;
  /** Its data, notes and scenarios. Lines keep their indents. */
  readonly details: Label[];
  readonly sources: Frame[];
}

export interface EventModel {
  /** In the order of time. */
  readonly frames: readonly Frame[];
  /** By band. */
  readonly lanes: readonly Lane[];
}

export const BANDS = [
  { label: 'UI/Automation', prefix: 'UI/A' },
  { label: 'Command/Read Model', prefix: 'C/RM' },
  { label: 'Events', prefix: 'Stream' },
];
