import { findType, isMermaid } from '../../diagrams/find-type.js';
import { openSource } from '../../diagrams/syntax/source.js';

/** Well within the 255 bytes of a file name, in any script. */
const MOST_CHARACTERS = 50;
/** The picture's own title comes first, where a tooltip never stands. */
const TITLE = /^<svg[^>]*><title[^>]*>([^<]*)/;

function slug(words: string): string {
  const joined =
    words
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)
      ?.join('-') ?? '';
  return [...joined].slice(0, MOST_CHARACTERS).join('').replace(/-$/, '');
}

/** Names a drawn source by its title, or else by its type. */
export function fileStem(source: string, svg: string): string {
  const title = TITLE.exec(svg)?.[1].replace(/&#?\w+;/g, ' ') ?? '';
  const type = isMermaid(source) ? findType(openSource(source))?.name : undefined;
  return slug(title) || slug(type?.replace(/(?<=[a-z])(?=[A-Z])/g, ' ') ?? 'diagram');
}
