// Stands in for the public API, so that a program loads only the functions that it calls.
import type * as real from '../index.js';
import { loadChunk } from './chunk.js';

type Api = typeof real;

export { DiagramError } from '../diagrams/diagram-error.js';
export const extract: Api['extract'] = (...args) => loadChunk<Api>('extract').extract(...args);
export const fix: Api['fix'] = (...args) => loadChunk<Api>('fix').fix(...args);
export const render: Api['render'] = (...args) => loadChunk<Api>('render').render(...args);
export const renderSpans: Api['renderSpans'] = (...args) =>
  loadChunk<Api>('render-spans').renderSpans(...args);
export const themeFromEditor: Api['themeFromEditor'] = (...args) =>
  loadChunk<Api>('theme').themeFromEditor(...args);
export const validate: Api['validate'] = (...args) => loadChunk<Api>('validate').validate(...args);
