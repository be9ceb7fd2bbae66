export { fitsMermaid } from '../flowchart/limits.js';
export { layoutAgentflow as layout } from './layout.js';
export { parseAgentflow as parse } from './parse.js';
export { RECOVERIES as recoveries } from './recoveries.js';
