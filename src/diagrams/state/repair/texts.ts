// The signs that Mermaid refuses in the text after a colon.
import { type Edit, sortEdits } from '../../../support/edits.js';
import { namedEntity } from '#entities';
import { withoutTags } from '../../syntax/labels/html.js';
import { withStyleGuard } from '../../syntax/labels/style-guard.js';
import { indentAt, insert, replace } from '../../syntax/slip.js';
import { startOfSpaces } from '../../syntax/statements.js';

/** Each also finds the entities, whose semicolons stay. */
const IN_A_LABEL = /&?#\w+;|&(\w+);|;|:(?=:|$)|(?<=:):/g;
const IN_A_NOTE = /&?#\w+;|&(\w+);|[;:]/g;

/** Mermaid drops `<T>` as an unknown tag. A text that has real markup stays. */
export function tagEscapes(text: string, offset: number): Edit[] {
  const joined = text.replace(/<br ?\/?>/gi, '');
  if (withoutTags(joined) !== joined) return [];
  return Array.from(text.matchAll(/<(?!br ?\/?>)(?=[a-z])/gi), ({ index }) =>
    replace(offset + index, offset + index + 1, '#lt;'),
  );
}

/** Entity codes for the text from `start` to `end`. */
export function escapes(text: string, start: number, end: number, isNote = false): Edit[] {
  const matches = text.slice(start, end).matchAll(isNote ? IN_A_NOTE : IN_A_LABEL);
  const edits = Array.from(matches, ({ 0: found, 1: name, index }) => {
    const entity = name && (namedEntity(name) ? `#${name};` : `&${name}#59;`);
    return replace(
      start + index,
      start + index + found.length,
      entity || (found.length > 1 ? found : `#${found.charCodeAt(0)};`),
    );
  });
  return withStyleGuard(text, sortEdits([...edits, ...tagEscapes(text.slice(start, end), start)]));
}

/** A note on lines of its own may hold any sign, and stays readable. */
export function noteAsBlock(text: string, start: number, end: number): Edit[] {
  const words = text.slice(start, end);
  if (/^\s*(?::|%%|end\s+note)/i.test(words) || text[end] === ';') return escapes(text, start, end, true);
  const indent = indentAt(text, start);
  const colon = startOfSpaces(text, start - 1);
  return [
    replace(colon, start + words.search(/\S|$/), `\n${indent}  `),
    ...tagEscapes(words, start),
    insert(end, `\n${indent}end note`),
  ];
}
