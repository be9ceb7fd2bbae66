// Each type's module, under the name of its folder with `_` for `-`. Docusaurus loads plugins with jiti 1, which
// cannot compile an export whose name is a string.
export * as architecture from '../architecture/index.js';
export * as block from '../block/index.js';
export * as c4 from '../c4/index.js';
export * as class from '../class/index.js';
export * as er from '../er/index.js';
export * as flowchart from '../flowchart/index.js';
export * as gantt from '../gantt/index.js';
export * as git_graph from '../git-graph/index.js';
export * as journey from '../journey/index.js';
export * as kanban from '../kanban/index.js';
export * as mindmap from '../mindmap/index.js';
export * as packet from '../packet/index.js';
export * as pie from '../pie/index.js';
export * as quadrant from '../quadrant/index.js';
export * as radar from '../radar/index.js';
export * as requirement from '../requirement/index.js';
export * as sankey from '../sankey/index.js';
export * as sequence from '../sequence/index.js';
export * as state from '../state/index.js';
export * as timeline from '../timeline/index.js';
export * as tree_view from '../tree-view/index.js';
export * as treemap from '../treemap/index.js';
export * as venn from '../venn/index.js';
export * as xychart from '../xychart/index.js';
