export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function groupBy<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const lists = new Map<Key, Value[]>();
  for (const value of values) append(lists, keyOf(value), value);
  return lists;
}

/** The first value whose key is the most frequent. */
export function commonest<Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => unknown,
): Value | undefined {
  let most: Value[] = [];
  for (const group of groupBy(values, keyOf).values()) if (group.length > most.length) most = group;
  return most.at(0);
}

export function maxOf<Value>(values: readonly Value[], measure: (value: Value) => number, least = 0): number {
  for (const value of values) least = Math.max(least, measure(value));
  return least;
}

export function minOf<Value>(values: readonly Value[], measure: (value: Value) => number): number {
  let least = Infinity;
  for (const value of values) least = Math.min(least, measure(value));
  return least;
}

export function sumOf<Value>(values: readonly Value[], measure: (value: Value) => number): number {
  let sum = 0;
  for (const value of values) sum += measure(value);
  return sum;
}

/** The map's value for a key. If it has none, one is made and kept. */
export function cached<Key, Value>(map: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

/** The map's value for a key that is known to be there. */
export function getOrThrow<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new Error('A layout phase was given something that an earlier one missed');
  return value;
}

/** For hot paths: on Node 20, `{ ...base, more }` is slow, and its result slows all that reads it. */
export function withFields<Base extends object, const Changes extends object>(
  base: Base,
  changes: Changes,
): Base & Changes {
  return Object.assign({}, base, changes);
}

/** For hot paths: `flatMap` is slow on Node 20. */
export function flatMapped<Value, Part>(
  values: readonly Value[],
  partsOf: (value: Value) => readonly Part[],
): Part[] {
  const parts: Part[] = [];
  for (const value of values) for (const part of partsOf(value)) parts.push(part);
  return parts;
}

/** For hot paths: `flat` is slow on Node 20. */
export function flattened<Part>(lists: readonly (readonly Part[])[]): Part[] {
  return flatMapped(lists, (list) => list);
}
