import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

/** MyST, as Sphinx and Jupyter Book read it. */
export const MYST: Dialect = {
  ...GFM,
  name: 'myst',
  projectMarks: ['conf.py', 'myst.yml'],
  isShownBy: ({ frontMatter, has }) =>
    /^(?:jupytext|kernelspec|myst):/m.test(frontMatter) ||
    has('::{', /^:{3,}\{[a-z][\w:-]*\}/gm) ||
    has(')=', /^\([\w:.-]+\)=$/gm),
  hasDivs: true,
};
