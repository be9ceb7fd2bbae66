import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

/** The notes of an Obsidian vault. */
export const OBSIDIAN: Dialect = {
  ...GFM,
  name: 'obsidian',
  projectMarks: ['.obsidian'],
  // Many wikis have [[links]]. Embeds and these comments are Obsidian's own. Mermaid's comments only start
  // with `%%`, and its directives end in `}%%`.
  isShownBy: ({ frontMatter, has }) =>
    /^cssclass(?:es)?:/m.test(frontMatter) ||
    has('![[', /!\[\[[^[\]\n]+\]\]/g) ||
    has('%%', /(?<![}%])%%[ \t]*$/gm),
  hasPercentComments: true,
  pipeIn: { ...GFM.pipeIn, code: 'incurable', math: 'incurable' },
};
