import type { Label } from '../syntax/labels/label.js';

export const DOMAINS = ['complex', 'complicated', 'chaotic', 'clear', 'confusion'] as const;
export type Domain = (typeof DOMAINS)[number];

export interface Transition {
  readonly from: Domain;
  readonly to: Domain;
  readonly label: Label;
}

export interface Cynefin {
  readonly items: Readonly<Record<Domain, readonly Label[]>>;
  readonly transitions: readonly Transition[];
  /** Whether each domain says how to decide in it. */
  readonly hasDescriptions: boolean;
}
