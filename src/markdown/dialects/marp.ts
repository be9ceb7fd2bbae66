import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

/** Marp's slides, in which a `*` list appears one item at a time. */
export const MARP: Dialect = {
  ...GFM,
  name: 'marp',
  projectMarks: [
    ...['', '.json', '.yaml', '.yml'].map((extension) => `.marprc${extension}`),
    ...['js', 'cjs', 'mjs', 'ts'].map((extension) => `marp.config.${extension}`),
  ],
  declaration: /^["']?marp["']? *: *["']?true\b/im,
  isShownBy: ({ frontMatter, has }) =>
    /^(?:paginate|headingDivider): *(?:true|\d)/m.test(frontMatter) ||
    has('<!--', /<!--\s{0,9}(?:_class|_?paginate|headingDivider|marp):/g) ||
    has('![bg', /!\[bg[ \]]/g),
  bulletsDiffer: true,
};
