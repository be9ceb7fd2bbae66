import type * as real from '../diagrams/syntax/labels/entities.js';
import { loadChunk } from './chunk.js';

export const namedEntity: typeof real.namedEntity = (name) =>
  loadChunk<typeof real>('entities').namedEntity(name);
