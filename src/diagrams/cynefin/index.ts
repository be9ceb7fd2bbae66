export { parseCynefin as parse } from './parse.js';
export { layoutCynefin as layout } from './layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
