export { parseZenuml as parse } from './parse.js';
export { layoutSequence as layout } from '../sequence/layout/layout.js';
export { ZENUML_RECOVERIES as recoveries } from './recoveries.js';
