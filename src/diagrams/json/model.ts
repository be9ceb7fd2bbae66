import type { Style } from '../../scene/scene.js';
import type { Declaration } from '../syntax/styling/style.js';

export const MAX_VALUES = 20_000;

/** A JSON or YAML document. */
export interface Data {
  readonly root?: Value;
  /** What each `classDef`, `class` and `style` says, also where its path names nothing. */
  readonly stylings: readonly Styling[];
}

export interface Styling {
  readonly classes: readonly string[];
  readonly declarations: readonly Declaration[];
}

export interface Value {
  /** The key with its escapes decoded, or the index in an array. The root has none. */
  readonly key?: string;
  readonly kind: 'object' | 'array' | 'scalar' | 'alias';
  /** The lines of a scalar or an alias, as written. */
  readonly lines: readonly string[];
  /** The name that YAML's aliases call it by. */
  readonly anchor?: string;
  readonly children: Value[];
  isFolded?: boolean;
  classes?: readonly string[];
  style?: Style;
}
