import type { Dialect } from './dialect.js';

/** GitHub's Markdown. Every other dialect says how it differs from this. */
export const GFM: Dialect = {
  name: 'gfm',
  projectMarks: [],
  declaration: undefined,
  isShownBy: () => false,
  hasAdmonitions: false,
  hasDivs: false,
  hasPercentComments: false,
  nesting: 'by-content',
  needsBlankAboveList: false,
  needsEqualFences: false,
  bulletsDiffer: false,
  pipeIn: {
    code: 'escapable',
    math: 'escapable',
    wikilink: 'escapable',
    link: 'escapable',
    attribute: 'escapable',
  },
  tableLineLimit: Infinity,
};

/** A page with no signs is read as GitHub reads it. But most pages of MkDocs have no signs either. */
export const UNKNOWN: Dialect = { ...GFM, nesting: 'unknown' };
