import type * as real from '../markdown/mdast.js';
import { loadChunk } from './chunk.js';

const mdast = (): typeof real => loadChunk('mdast');

export const outlineOf: typeof real.outlineOf = (lines) => mdast().outlineOf(lines);
export const fenceAround: typeof real.fenceAround = (code, character) => mdast().fenceAround(code, character);
export const delimiterRow: typeof real.delimiterRow = (align) => mdast().delimiterRow(align);
