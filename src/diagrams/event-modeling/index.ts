export { layout, parse } from '../pie/index.js';
