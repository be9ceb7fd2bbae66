import { lazyPattern } from '../../support/lazy-pattern.js';

const WORD = lazyPattern(String.raw`[\p{L}\p{N}_]+`, 'gu');

/** An id of letters, digits and `_` in place of a name that Mermaid refuses. The name's words stay in it. */
export function plainId(name: string, isReserved: (id: string) => boolean): string {
  const words = name.match(WORD())?.join('_') ?? '';
  return [words, `${words}_`].find((id) => id && id !== name && !isReserved(id)) ?? `_${words}`;
}
