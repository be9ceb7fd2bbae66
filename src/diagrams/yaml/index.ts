export { parseYamlDiagram as parse } from './parse.js';
export { layoutData as layout } from '../json/layout.js';
export { dataPicture as picture } from '../json/picture.js';
export { YAML_RECOVERIES as recoveries } from './recoveries.js';
