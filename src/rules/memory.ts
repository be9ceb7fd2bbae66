import { cached } from '../support/collections.js';

/** Does the work for one drawing or diagram once. `key` must hold all that the work depends on. */
export type Remember = <Result>(
  topic: 'drawing' | 'mermaid' | 'marker' | 'validation',
  key: string,
  work: () => Result,
) => Result;

/** Puts its results in `known`. What `earlier` holds is moved there as it is asked for, so the rest can be dropped. */
export function newMemory(
  known = new Map<string, unknown>(),
  earlier?: ReadonlyMap<string, unknown>,
): Remember {
  return <Result>(topic: string, key: string, work: () => Result) =>
    cached(known, `${topic} ${key}`, (whole) => earlier?.get(whole) ?? work()) as Result;
}
