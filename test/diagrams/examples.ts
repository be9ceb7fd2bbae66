import { treeOf } from '../docs/pages.js';
import { pictureFixtures } from './pictures.js';

/** One source of each type, without a final newline. */
export const GALLERY = treeOf('docs/gallery.md')
  .children.filter(({ lang }) => lang === 'mermaid')
  .map(({ value: source }, index) => ({ name: `${index + 1}: ${source.split('\n', 1)[0]}`, source }));

export const EXAMPLES = [...GALLERY, ...pictureFixtures()];
