import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

const METADATA =
  /^(?:bibliography|csl|documentclass|fontsize|geometry|header-includes|mainfont|pdf-engine):|^(?:output|format):\s+(?:\w+_document|(?:html|pdf|docx|revealjs|beamer|typst)\b)/m;
/** The cells that Quarto and R Markdown run. */
const CELL = /^\{(?:r|python|julia|ojs)[ ,}]/;

/** Pandoc's Markdown, which Quarto and R Markdown use too. */
export const PANDOC: Dialect = {
  ...GFM,
  name: 'pandoc',
  projectMarks: ['_quarto.yml', '_quarto.yaml', '_bookdown.yml'],
  isShownBy: ({ frontMatter, byKind, has }) =>
    METADATA.test(frontMatter) ||
    byKind.fence.some(({ info }) => CELL.test(info)) ||
    has(':::', /^:{3,} *\{[.#]/gm),
  hasDivs: true,
  needsBlankAboveList: true,
  pipeIn: { ...GFM.pipeIn, code: 'harmless', math: 'harmless', attribute: 'harmless' },
  // The default of Pandoc's --columns.
  tableLineLimit: 72,
};
