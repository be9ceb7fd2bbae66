export { parseEventModel as parse } from './parse.js';
export { layoutEventModel as layout } from './layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
