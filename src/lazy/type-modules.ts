import type * as real from '../diagrams/modules/load.js';
import { loadChunk } from './chunk.js';

export const loadModule: typeof real.loadModule = (folder) => loadChunk(`type-${folder}`);
