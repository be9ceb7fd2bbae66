export { fitsMermaid, parse } from '../flowchart/index.js';
export { layoutSwimlanes as layout } from './layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
