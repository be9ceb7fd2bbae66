import type { Dialect } from './dialect.js';
import { GFM } from './gfm.js';

/** The notes of an Obsidian vault. */
export const OBSIDIAN: Dialect = {
  ...GFM,
  name: 'obsidian',
  projectMarks: ['.obsidian'],
  // Many wikis have [[links]]. Embeds and these comments are Obsidian's own.
  isShownBy: ({ frontMatter, has }) =>
    /^cssclass(?:es)?:/m.test(frontMatter) || has('![[', /!\[\[[^[\]\n]+\]\]/g) || has('%%', /^%%|%%$/gm),
  hasPercentComments: true,
  pipeIn: { ...GFM.pipeIn, code: 'incurable', math: 'incurable' },
};
