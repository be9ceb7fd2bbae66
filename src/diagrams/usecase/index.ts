export { parseUseCases as parse } from './parse.js';
export { layoutUseCases as layout } from './layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
