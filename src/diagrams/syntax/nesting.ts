import type { Cursor } from './cursor.js';
import { MAX_GROUP_ID_LENGTH, MAX_NESTING } from './limits.js';

/** A group of a diagram that is still being parsed. */
export interface Nested<Group> {
  parent?: Group;
  /** Where it is first opened. */
  readonly offset: number;
}

/** Fails if a group that opens at `offset`, inside `depth` others, is too deep. */
export function checkDepth(source: Cursor, depth: number, offset: number): void {
  if (depth < MAX_NESTING) return;
  source.pastLimit(`Found a group inside ${depth} others; expected at most ${MAX_NESTING} levels`, offset);
}

export function checkGroupId(source: Cursor, id: string, offset: number): void {
  if (id.length <= MAX_GROUP_ID_LENGTH) return;
  source.pastLimit(
    `Found a name of ${id.length} characters; expected at most ${MAX_GROUP_ID_LENGTH}`,
    offset,
  );
}

/** Whether `group` is `outer`, or lies inside it. */
export function isWithin<Group extends Nested<Group>>(
  source: Cursor,
  group: Group | undefined,
  outer: Group,
): boolean {
  return group !== undefined && ancestry(source, group).includes(outer);
}

/** Puts `group` inside `parent`, unless it would then lie inside itself. */
export function moveInto<Group extends Nested<Group>>(source: Cursor, group: Group, parent: Group): void {
  if (!isWithin(source, parent, group)) group.parent = parent;
}

/** The groups in their own order, except that each comes after its parent. */
export function parentsFirst<Group extends Nested<Group>>(source: Cursor, groups: Iterable<Group>): Group[] {
  const ordered = new Set<Group>();
  for (const group of groups) for (const member of ancestry(source, group).reverse()) ordered.add(member);
  return [...ordered];
}

/** The group, its parent, and so on outward. */
function ancestry<Group extends Nested<Group>>(source: Cursor, group: Group): Group[] {
  const line: Group[] = [];
  for (let member: Group | undefined = group; member; member = member.parent) {
    checkDepth(source, line.length, group.offset);
    line.push(member);
  }
  return line;
}

/** `wanted`, with a number after it if it is taken. */
export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted}_${number}`;
  return id;
}
