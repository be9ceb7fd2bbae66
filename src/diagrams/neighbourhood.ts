import { closest } from 'fastest-levenshtein';
import { append, groupBy } from '../support/collections.js';
import { DiagramError } from './diagram-error.js';
import { quote } from './syntax/cursor.js';
import type { GroupMember } from './syntax/graph.js';

const WAYS = ['up', 'down', 'both'] as const;
/** Edit distance takes time by the product of two lengths, so a suggestion looks at this much of an id. */
const MAX_COMPARED_LENGTH = 100;

/** The id to focus on is not in the diagram. */
export class UnknownIdError extends DiagramError {}

export interface FocusOptions {
  /** A node, or a subgraph with all that it holds. */
  id: string;
  /** How many edges to follow from there. Default: 1 for a node, 0 for a subgraph. May be `Infinity`. */
  depth?: number;
  /** `down` follows edges from source to target, `up` against them, and `both` (the default) either way. */
  direction?: (typeof WAYS)[number];
}

/** The nodes and groups that a breadth-first search reaches, the groups round them, and the edges between. */
export function neighbourhood<
  Node extends GroupMember,
  Group extends GroupMember,
  Edge extends { from: string; to: string },
>(
  nodes: readonly Node[],
  groups: readonly Group[],
  edges: readonly Edge[],
  options: FocusOptions,
): { ids: Set<string>; nodes: Node[]; groups: Group[]; edges: Edge[] } {
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
  const { id, depth = groups.some((group) => group.id === id) ? 0 : 1, direction = 'both' } = options;
  if (typeof id !== 'string') throw new TypeError('"id" must be a string');
  if (depth !== Infinity && !(Number.isInteger(depth) && depth >= 0))
    throw new TypeError('"depth" must be a whole number, 0 or more');
  if (!WAYS.includes(direction)) throw new TypeError(`"direction" must be one of: ${WAYS.join(', ')}`);
  if (!parents.has(id)) throw unknownId(id, [...parents.keys()]);

  const members = groupBy(parents.keys(), (member) => parents.get(member));
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    if (direction !== 'up') append(neighbours, from, to);
    if (direction !== 'down') append(neighbours, to, from);
  }
  const ids = new Set<string>();
  let frontier = [id];
  for (let hops = 0; hops <= depth && frontier.length > 0; hops++) {
    const reached = new Set(frontier.filter((each) => !ids.has(each)));
    // Reaching a group reaches all that it holds.
    for (const each of reached) {
      ids.add(each);
      for (const member of members.get(each) ?? []) if (!ids.has(member)) reached.add(member);
    }
    frontier = [...reached].flatMap((each) => neighbours.get(each) ?? []);
  }
  for (const each of ids) ids.add(parents.get(each) ?? each);
  return {
    ids,
    nodes: nodes.filter(({ id }) => ids.has(id)),
    groups: groups.filter(({ id }) => ids.has(id)),
    edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)),
  };
}

function unknownId(id: string, ids: string[]): DiagramError {
  const example = ids.length > 0 ? `, such as ${quote(closest(id.slice(0, MAX_COMPARED_LENGTH), ids))}` : '';
  const message = `Found no ${quote(id)} in the diagram; expected the id of a node or a subgraph${example}`;
  return new UnknownIdError(message, 1, 1);
}
