import { lazyPattern } from '../../support/lazy-pattern.js';
import { insert, removeLine } from '../syntax/slip.js';
import type { Recovery } from './recovery.js';

const TITLE = /^title(?:[ \t]*:[ \t]*|[ \t]+)(\S.*)/i;
const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:.*\n)*?)[ \t]*---/;
const PLAIN_YAML = lazyPattern(String.raw`^(?!(?:true|false|null)$)\p{L}[^:#]*$`, 'iu');

/** Moves a `title` line to the front matter, for the types without that statement. A second title becomes a comment. */
export const strayTitle: Recovery = ({ text, line, lineOffset }) => {
  const written = TITLE.exec(line)?.[1];
  if (written === undefined || /--|==|-\./.test(written)) return undefined;
  const message = 'Found a title statement; Mermaid expects the title in front matter';
  const [, opening, entries] = FRONT_MATTER.exec(text) ?? [];
  if (opening && /^[ \t]*title[ \t]*:/m.test(entries)) return { message, edits: [insert(lineOffset, '%% ')] };
  const title = /^"([^"]*)"$/.exec(written)?.[1] ?? written;
  const entry = `title: ${PLAIN_YAML().test(title) ? title : `'${title.replaceAll("'", "''")}'`}\n`;
  const added = opening
    ? insert(opening.length, /^[ \t]*/.exec(entries)?.[0] + entry)
    : insert(0, `---\n${entry}---\n`);
  return { message, edits: [added, removeLine(text, lineOffset)] };
};
