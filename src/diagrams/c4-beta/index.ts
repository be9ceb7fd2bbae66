export { parseC4Beta as parse } from './parse.js';
export { layoutC4 as layout } from '../c4/layout.js';
export { RECOVERIES as recoveries } from './recoveries.js';
