import type { Component } from './components.js';

/** One way to take the choices that no pass can judge before the drawing is finished. */
export interface Variant {
  /** Each frame is ranked as one node, so that connected frames follow each other. */
  tiers: boolean;
}

/** The variants that can differ for this component, the best on average first. There is at least one. */
export function variantsOf({ items }: Component): Variant[] {
  return [{ tiers: items.some((item) => item.kind === 'frame' && item.crossed) }];
}
