import { loadModule } from '#type-modules';
import { cached } from '../support/collections.js';
import type { DiagramType } from './diagram-type.js';
import type { TypeFolder } from './modules/load.js';

type TypeEntry = Pick<DiagramType, 'name' | 'keywords'> & { folder: TypeFolder };

const entry = (name: string, keywords: string[], folder: TypeFolder): TypeEntry => ({
  name,
  keywords,
  folder,
});

/** Messages list the types in this order. */
export const DIAGRAM_TYPES: readonly TypeEntry[] = [
  entry('flowchart', ['flowchart', 'graph'], 'flowchart'),
  entry('sequence', ['sequenceDiagram'], 'sequence'),
  entry('state', ['stateDiagram'], 'state'),
  entry('class', ['classDiagram'], 'class'),
  entry('er', ['erDiagram'], 'er'),
  entry('gantt', ['gantt'], 'gantt'),
  entry('gitGraph', ['gitGraph'], 'git-graph'),
  entry('timeline', ['timeline'], 'timeline'),
  entry('journey', ['journey'], 'journey'),
  entry('kanban', ['kanban'], 'kanban'),
  entry('pie', ['pie'], 'pie'),
  entry('xychart', ['xychart'], 'xychart'),
  entry('radar', ['radar'], 'radar'),
  entry('sankey', ['sankey'], 'sankey'),
  entry('treemap', ['treemap'], 'treemap'),
  entry('venn', ['venn'], 'venn'),
  entry('quadrantChart', ['quadrantChart'], 'quadrant'),
  entry('C4', ['C4Context', 'C4Container', 'C4Component', 'C4Dynamic', 'C4Deployment'], 'c4'),
  entry('requirement', ['requirementDiagram', 'requirement'], 'requirement'),
  entry('architecture', ['architecture'], 'architecture'),
  entry('mindmap', ['mindmap'], 'mindmap'),
  entry('treeView', ['treeView'], 'tree-view'),
  entry('block', ['block'], 'block'),
  entry('packet', ['packet'], 'packet'),
  entry('ishikawa', ['ishikawa'], 'ishikawa'),
  entry('wardley', ['wardley'], 'wardley'),
  entry('cynefin', ['cynefin'], 'cynefin'),
  entry('eventmodeling', ['eventmodeling'], 'event-modeling'),
  entry('railroad', ['railroad', 'railroad-ebnf', 'railroad-abnf', 'railroad-peg'], 'railroad'),
  entry('swimlane', ['swimlane'], 'swimlane'),
  entry('usecase', ['usecase'], 'usecase'),
  entry('agentflow', ['agentflow'], 'agentflow'),
  entry('c4-beta', ['c4'], 'c4-beta'),
  entry('json', ['json'], 'json'),
  entry('yaml', ['yaml'], 'yaml'),
  entry('zenuml', ['zenuml'], 'zenuml'),
  entry('info', ['info'], 'info'),
];

const loaded = new Map<TypeEntry, DiagramType>();

/** The command loads a type's code only now: see `imports` in package.json. */
export function loadType(type: TypeEntry): DiagramType {
  return cached(loaded, type, ({ name, keywords, folder }) => ({ name, keywords, ...loadModule(folder) }));
}
