import { quote } from '../syntax/cursor.js';
import { type Label, stringLabel } from '../syntax/labels/label.js';
import { insert, replace, type SlipFix, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';

const NAMED = /\$(\w+)[ \t]*=[ \t]*/y;
const UNQUOTED = /(?:\([^()\n]*\)|[^,()\n])*/y;

function warnOfSpace(source: Source, start: number, end: number, wanted: string): void {
  if (start === end) return;
  // A comment between two arguments has been blanked, and must not go with the white space.
  const mayHoldComment = source.text.slice(start, end).split('\n').length > 2;
  source.warn(
    'Found white space in a call; Mermaid expects none there',
    start,
    mayHoldComment ? undefined : replace(start, end, wanted),
  );
}

/** `beforeLabel` names the argument if a label could follow it. It then gets that label, and stays as it is. */
function bareValueFix(
  value: string,
  start: number,
  beforeLabel: string | false | undefined,
): SlipFix | undefined {
  if (/["“”，]|^'/.test(value)) return undefined;
  const end = start + value.length;
  if (beforeLabel) return insert(end, `, "${beforeLabel === 'alias' ? value : ''}"`);
  return value ? surround(start, end, '"') : insert(start, '""');
}

/** The arguments of `Macro(a, "b", $c="d")`, by name. */
export class Call {
  readonly offset: number;
  private readonly values = new Map<string, string>();

  /** Reads from the `(`. `parameters` names the places in order, and the first `required` must be filled. */
  constructor(source: Source, parameters: readonly string[], required: number) {
    const nameEnd = source.offset;
    source.skipSpaces();
    this.offset = source.offset;
    if (!source.eat('(')) source.expected('"(" and arguments');
    warnOfSpace(source, nameEnd, this.offset, '');
    let place = 0;
    do {
      const gap = source.offset;
      if (source.skipWhiteSpace().includes('\n'))
        warnOfSpace(source, gap, source.offset, place > 0 ? ' ' : '');
      const key = source.match(NAMED)?.[1];
      if (key && /color$/i.test(key)) source.noteStyling(gap);
      const name = key ?? parameters.at(place);
      const start = source.offset;
      const quoted = source.quoted();
      const value = quoted ?? source.take(UNQUOTED)?.trim() ?? '';
      if (name && value) this.values.set(name, value);
      const end = source.offset;
      source.eat(/\s*(?=[,)])|[ \t]*/y);
      const isLast = source.next === ')';
      if (isLast || source.text[end] === '\n') warnOfSpace(source, end, source.offset, '');
      if (key && quoted === '')
        source.warn('Found an empty string; Mermaid expects a space at least', start, insert(start + 1, ' '));
      else if (quoted === undefined && (key || (isLast && (value || source.text[start - 1] !== ',')))) {
        const lacksLabel = !key && parameters[place + 1] === 'label';
        source.warn(
          'Found a last or named argument without quotes; Mermaid expects double quotes',
          start,
          bareValueFix(value, start, lacksLabel && name),
        );
      }
      place++;
    } while (source.eat(','));
    if (!source.eat(')')) source.expected('"," or ")"');
    const missing = parameters.slice(0, required).find((name) => !this.values.has(name));
    if (missing)
      source.fail(
        `Found no ${quote(missing)} argument; expected (${parameters.slice(0, required).join(', ')}, …)`,
        this.offset,
      );
  }

  raw(name: string): string {
    return this.values.get(name) ?? '';
  }

  label(name: string): Label {
    return stringLabel(this.raw(name));
  }

  line(name: string): string {
    return this.label(name).join(' ');
  }
}
