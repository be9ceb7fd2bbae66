import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

/** Python-Markdown with pymdown-extensions. */
export const MKDOCS: Dialect = {
  ...GFM,
  name: 'mkdocs',
  projectMarks: ['mkdocs.yml', 'mkdocs.yaml', 'zensical.toml'],
  // With no body and a capital, "!!! Read this" is more likely a shout.
  isShownBy: ({ byKind }) =>
    byKind.admonition.some(({ children, marker }) => children.length > 0 || /^\S+ +["a-z]/.test(marker)),
  hasAdmonitions: true,
  nesting: 'by-four',
  needsBlankAboveList: true,
  needsEqualFences: true,
  pipeIn: { ...GFM.pipeIn, code: 'harmless', math: 'incurable', attribute: 'incurable' },
};
