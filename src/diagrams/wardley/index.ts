export { parseWardley as parse } from './parse.js';
export { layoutWardley as layout } from './layout.js';
export { wardleyPicture as picture } from './picture.js';
export { RECOVERIES as recoveries } from './recoveries.js';
