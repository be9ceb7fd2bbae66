export { parseIshikawa as parse } from './parse.js';
export { layoutIshikawa as layout } from './layout.js';
export { ishikawaPicture as picture } from './picture.js';
