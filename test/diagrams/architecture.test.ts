import { parseArchitecture } from '../../src/diagrams/architecture/parse.js';
import { checkType } from './structures/checks.js';
import { GENERATORS } from './structures/random.js';

type Named = { id: string; in?: string };

checkType({
  folder: 'architecture',
  parse: parseArchitecture,
  ours: ({ members, edges }) => [
    members.map(({ id, parent }) => [id, parent]).sort(),
    edges.map(({ from, to }) => from.side + to.side),
  ],
  theirs: (db) => [
    [...db.getGroups(), ...db.getServices(), ...db.getJunctions()]
      .map((member: Named) => [member.id, member.in])
      .sort(),
    db.getEdges().map((edge: Record<string, string>) => edge.lhsDir + edge.rhsDir),
  ],
  generate: GENERATORS.architecture,
  slips: [['architecture-beta\nservice a[Mill];', 'Mill']],
  errors: [
    ['architecture-beta\nservice a\nservice a', 3, 9, 'again'],
    ['architecture-beta\nservice a in b', 2, 14, 'a group'],
    ['architecture-beta\ngroup a in a', 2, 12, 'declared earlier'],
    ['architecture-beta\nservice a\na:R -- L:b', 3, 10, 'a service'],
    ['architecture-beta\nservice a\na:X -- L:a', 3, 3, 'a side'],
    ['architecture-beta\nservice a[Mill', 2, 10, 'never closed'],
  ],
});
