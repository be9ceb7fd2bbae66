export { parseJson as parse } from './parse.js';
export { layoutData as layout } from './layout.js';
export { dataPicture as picture } from './picture.js';
export { JSON_RECOVERIES as recoveries } from './recoveries.js';
