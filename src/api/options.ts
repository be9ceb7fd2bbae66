import type { DrawOptions } from '../diagrams/render-options.js';

export const FORMATS = ['text', 'ascii', 'svg', 'mmds', 'mermaid'] as const;

export interface RenderOptions extends Omit<DrawOptions, 'format'> {
  /** Box drawing (`text`, the default), plain `ascii`, an `svg` document, `mmds` JSON, or canonical `mermaid`. */
  format?: (typeof FORMATS)[number];
  /** Keep only what lies within `depth` edges of this node or subgraph. Default depth: 1, or 0 for a subgraph. */
  focus?: { id: string; depth?: number };
  /** For MMDS: `routed` adds the paths of edges. Default: that of MMDS input, or else `layout`. */
  geometry?: 'layout' | 'routed';
  /** The source is still being written: draw its finished part, if any, and throw no syntax error. Default: false. */
  partial?: boolean;
}

/** Throws `TypeError` unless the source is a string, the format is one of `formats`, and `partial` is a flag. */
export function checkRequest(text: string, options: RenderOptions, formats: readonly string[]): void {
  const { format = 'text', partial = false } = options;
  if (typeof text !== 'string') throw new TypeError('The source must be a string');
  if (!formats.includes(format)) throw new TypeError(`"format" must be one of: ${formats.join(', ')}`);
  if (typeof partial !== 'boolean') throw new TypeError('"partial" must be true or false');
}
