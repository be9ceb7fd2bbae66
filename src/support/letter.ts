import { lazyPattern } from './lazy-pattern.js';

/** A letter or a digit of any script. */
export const LETTER = lazyPattern(String.raw`[\p{L}\p{N}]`);
