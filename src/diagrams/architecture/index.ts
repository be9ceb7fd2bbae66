export { parseArchitecture as parse } from './parse.js';
export { layoutArchitecture as layout } from './layout/layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
