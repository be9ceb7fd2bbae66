export { parseRailroad as parse } from './parse.js';
export { layoutRailroad as layout } from './layout.js';
