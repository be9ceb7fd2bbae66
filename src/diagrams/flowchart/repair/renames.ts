import type { Edit } from '../../../support/edits.js';
import { lazyPattern } from '../../../support/lazy-pattern.js';
import type { IdUses } from '../../syntax/id-uses.js';
import { inQuotes } from './quoting.js';

const KEYWORDS =
  'end|style|class|classDef|linkStyle|interpolate|graph|flowchart|subgraph|_self|_blank|_parent|_top';
/** Mermaid finds a keyword at the start of an id, and also after a digit, comma or letter that it reads apart. */
const KEYWORD = new RegExp(`(?:^|[,\\x80-\\uffff])\\d{0,20}((?:${KEYWORDS})\\b|(?:call|click|href)(?=\\s))`);
const ENDS_IN_KEYWORD = new RegExp(`(?:^|[^\\w])\\d*(?:${KEYWORDS}|call|click|href|default)$`);
const KEYWORD_BEFORE_LETTER = new RegExp(`(?<=(?:^|[^\\w])\\d*(?:${KEYWORDS}))(?=[^\\w])`, 'g');
const MAX_ID_LENGTH = 200;

/** `A` or `B2`: never the first word of a phrase. */
export const SHORT_ID = /^[A-Z]\d*$/;
const ID_PART = lazyPattern(String.raw`(?:\w|(?=[\x80-\uffff])\p{L})+`, 'gu');

/** In `Browser (old)` the brackets hold a remark on a name, and in `B (old)` a label. */
export function isRemark(name: string, rest: string): boolean {
  return name !== '' && !SHORT_ID.test(name) && /^ \([^"([\n][^\n]*\)$/.test(rest);
}

/** The keyword that Mermaid finds in an id. Give the id with the character after it. */
export function keywordIn(id: string): string | undefined {
  return KEYWORD.exec(id)?.[1];
}

/** An id that Mermaid accepts, made of the words of a text. */
export function idFrom(text: string): string {
  const words = text.slice(0, MAX_ID_LENGTH).match(ID_PART()) ?? ['node'];
  const id = words.join('_').replace(KEYWORD_BEFORE_LETTER, '_');
  return ENDS_IN_KEYWORD.test(id) ? `${id}_` : id;
}

/** Changes ids everywhere. One that is shown for want of a label gets its old self as the label. */
export class Renames {
  /** Where each id that is shown can take a label. */
  private readonly labelPlaces = new Map<string, number | undefined>();
  private readonly counts = new Map<string, number>();
  private readonly firstEdits = new Map<string, Edit>();

  constructor(private readonly ids: IdUses) {}

  /** An id or a class name stands at `offset`. */
  addUse(id: string, offset: number): void {
    this.ids.add(id, offset);
    this.counts.set(id, (this.counts.get(id) ?? 0) + 1);
  }

  isRepeated(id: string): boolean {
    return (this.counts.get(id) ?? 0) > 1;
  }

  /** A node, a subgraph or a block is named at `offset`. */
  addMention(id: string, offset: number, hasLabel: boolean): void {
    this.addUse(id, offset);
    if (hasLabel) this.labelPlaces.set(id, undefined);
    else if (!this.labelPlaces.has(id)) this.labelPlaces.set(id, offset);
  }

  /** Asked again about an id, it repeats one edit only, which conflicts with the first answer and is left out. */
  rename(id: string, wanted = idFrom(id)): Edit[] {
    const first = this.firstEdits.get(id);
    if (first) return [first];
    const place = this.labelPlaces.get(id);
    const { name, edits } = this.ids.rename(id, wanted);
    const all = edits.map((edit) =>
      edit.start === place ? { ...edit, text: `${name}[${inQuotes(id)}]` } : edit,
    );
    this.firstEdits.set(id, all[0]);
    return all;
  }
}
