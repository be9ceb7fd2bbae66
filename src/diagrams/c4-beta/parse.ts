import { type Statement, warnOfMisplaced } from '../repair/misplaced.js';
import { quote } from '../syntax/cursor.js';
import { withImageTagsAsText } from '../syntax/labels/image-tags.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { checkDepth } from '../syntax/nesting.js';
import type { Source } from '../syntax/source.js';
import { toDirection, warnOfKeyword, warnOfSpelling } from '../syntax/statements.js';
import type { Declaration } from '../syntax/styling/style.js';
import { warnOfSemicolon } from '../syntax/values.js';
import { type C4BetaDiagram, C4BetaDraft, KINDS } from './draft.js';

const ID = /[\p{L}\p{N}\p{M}_]+(?:-[\p{L}\p{N}\p{M}_]+)*/uy;
const KEYWORD = /^(?:title|accTitle|accDescr|direction|legend|style)$/;
const ARROW = /[ \t]*(<-->|-->|<--|---(?![->]))/y;
const HEADS = { '-->': 'to', '<--': 'to', '<-->': 'both', '---': 'none' } as const;
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
const TAG = /[ \t]*:::(\w+(?:-\w+)*)/y;
/** The rest of a line, up to a comment. */
const TEXT = /(?:[^\n%]|%(?!%))*/y;
const STYLE_VALUE =
  /(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?!\w)|(?:rgb|hsl)a?\([^()\n]*\)|\w+(?:-\w+)*(?![^\s,]))/iy;
/** Mermaid drops a style whose value it cannot read, with the rest of its line. */
const UNREADABLE_VALUE = /(?:\w+(?:-\w+)*)?(?![\w"',:{}\s]|%%|<?--|$)/y;

export function parseC4Beta(source: Source): C4BetaDiagram {
  const draft = new C4BetaDraft(source);
  source.skipSpaces();
  const view = source.atStatementEnd()
    ? 'context'
    : readChoice(source, ['context', 'container', 'component', 'dynamic', 'deployment']);
  const open: { id: string; offset: number }[] = [];
  const misplaced: Statement[] = [];
  for (endLine(source); !source.atEnd; endLine(source)) {
    const { offset } = source;
    if (source.eat('}')) {
      if (!open.pop()) source.fail('Found "}" outside a body; expected "{" before it', offset);
      if (open.length === 0)
        warnOfMisplaced(
          source,
          misplaced.splice(0),
          'Found more than elements in a body; Mermaid expects it after "}"',
        );
      continue;
    }
    const id = readElement(source, draft, open.at(-1)?.id);
    if (id === undefined) {
      if (!readSetting(source, draft)) readRelation(source, draft, view === 'dynamic');
      if (open.length > 0) misplaced.push([offset, source.offset]);
    } else if (source.eat(/[ \t]*\{/y) && !source.eat(/[ \t]*\}/y)) {
      checkDepth(source, open.length, offset);
      open.push({ id, offset: source.offset - 1 });
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) source.unclosedBlock('a body', '}', unclosed.offset, open.length);
  return draft.finish();
}

/** Moves to the next statement. */
function endLine(source: Source): void {
  warnOfSemicolon(source);
  if (!source.eat(/;[; \t]*/y)) source.endStatement('the end of the line');
  source.skipBlank();
}

/** Reads one of some words. One in the wrong case is a slip, and so is `TD`. */
function readChoice(source: Source, choices: readonly string[]): string {
  source.skipSpaces();
  const { offset } = source;
  const written = source.take(ID) ?? '';
  const wanted = written.toLowerCase().replace(/^td$/, 'tb');
  const meant =
    choices.find((choice) => choice.toLowerCase() === wanted) ??
    source.expected(`one of: ${choices.join(', ')}`, offset);
  if (meant !== written) warnOfSpelling(source, offset, meant);
  return meant;
}

function readId(source: Source, what = 'an id'): string {
  source.skipSpaces();
  const { offset } = source;
  const id = source.take(ID) ?? source.expected(what);
  if (KEYWORD.test(id)) warnOfKeyword(source, id, offset);
  else if (/[^\w-]/.test(id))
    source.warn(`Found the id ${quote(id)}; Mermaid expects ASCII letters, digits, "_" and "-"`, offset);
  return id;
}

function readString(source: Source): Label | undefined {
  source.skipSpaces();
  const { next, offset } = source;
  if (next !== '"' && next !== "'") return undefined;
  const written = source.take(STRING) ?? source.unclosed('a string', next, offset);
  // As entity codes, a quote and a backslash mean nothing more to the reader of labels.
  const text = written.slice(1, -1).replace(/\\(.)|"/g, (_, escaped: string = '"') => {
    return escaped === 'n' ? '<br>' : escaped === '"' ? '#quot;' : escaped === '\\' ? '#92;' : escaped;
  });
  return labelLines(`"${withImageTagsAsText(text)}"`);
}

function readTags(source: Source): string[] {
  const tags: string[] = [];
  for (let tag = source.match(TAG); tag; tag = source.match(TAG)) tags.push(tag[1]);
  return tags;
}

/** Gives the id, if an element comes next. Its keyword is an id where an arrow follows it. */
function readElement(source: Source, draft: C4BetaDraft, parent: string | undefined): string | undefined {
  const { offset } = source;
  const keyword = source.take(ID) ?? '';
  if (!Object.hasOwn(KINDS, keyword) || source.sees(ARROW)) {
    source.offset = offset;
    return undefined;
  }
  const id = readId(source);
  const label = readString(source) ?? source.expected('a name in quotes');
  const description = readString(source) ?? [];
  const technology = readString(source)?.join(' ') ?? '';
  const count = source.eat(/[ \t]*instances\b/y);
  const instances = count ? (readString(source) ?? source.expected('a number in quotes')).join(' ') : '';
  if (technology && (keyword === 'person' || keyword === 'softwareSystem'))
    source.warnOfHidden(
      `Found a technology on a ${keyword}, which Mermaid leaves out; expected none`,
      offset,
    );
  if (instances && keyword !== 'deploymentNode')
    source.warnOfHidden(
      `Found instances of a ${keyword}, which Mermaid leaves out; expected a deploymentNode`,
      offset,
    );
  draft.addElement(
    { keyword, id, parent, label, description, technology, instances, tags: readTags(source) },
    offset,
  );
  return id;
}

function readRelation(source: Source, draft: C4BetaDraft, isDynamic: boolean): void {
  const { offset } = source;
  const step = source.match(/(\d+)[ \t]*:/y)?.[1];
  const left = readId(source, 'an element or a relation');
  const arrow = source.match(ARROW)?.[1] as keyof typeof HEADS | undefined;
  if (!arrow) {
    if (step === undefined && source.sees(/[ \t]+\w/y))
      source.expected(`one of: ${Object.keys(KINDS).join(', ')}`, offset);
    source.expected('"-->", "<--", "<-->" or "---"');
  }
  const right = readId(source);
  const hasLabel = source.eat(/[ \t]*:(?!::)/y);
  const label = hasLabel ? (readString(source) ?? source.expected('a label in quotes')) : [];
  const technology = (hasLabel ? readString(source) : undefined)?.join(' ') ?? '';
  if (step !== undefined && !isDynamic)
    source.warnOfHidden('Found a step number, which Mermaid leaves out; expected "c4-beta dynamic"', offset);
  const [from, to] = arrow === '<--' ? [right, left] : [left, right];
  const tags = readTags(source);
  draft.relations.push({
    from,
    to,
    label,
    technology,
    description: [],
    heads: HEADS[arrow],
    step,
    tags,
    offset,
  });
}

/** Reads a statement that starts with a keyword, if one comes next. */
function readSetting(source: Source, draft: C4BetaDraft): boolean {
  if (source.sees(/accDescr\s*\{/y)) return source.readAccessibility();
  const keyword = source.take(/(?:title|direction|legend|style)(?!-?\w)|acc(?:Title|Descr)(?=[ \t]*:)/y);
  if (!keyword) return false;
  if (keyword === 'title') source.title = labelLines(source.take(TEXT) ?? '');
  else if (keyword === 'accTitle' || keyword === 'accDescr')
    source[keyword] = source.take(TEXT)?.replace(':', '').trim();
  else if (keyword === 'direction')
    draft.direction = toDirection(readChoice(source, ['TB', 'BT', 'LR', 'RL']));
  else if (keyword === 'legend') draft.hasLegend = readChoice(source, ['on', 'off']) === 'on';
  else draft.addStyle(readId(source, 'a kind or a tag'), readDeclarations(source));
  return true;
}

function readDeclarations(source: Source): Declaration[] {
  const declarations: Declaration[] = [];
  do {
    const property = readId(source, 'a style such as "fill:#f9f"');
    if (!source.eat(/[ \t]*:[ \t]*/y)) source.expected('":" and a value');
    const value = source.take(STYLE_VALUE);
    if (value === undefined && source.sees(UNREADABLE_VALUE)) {
      source.restOfLine();
      return [];
    }
    declarations.push({ property, value: value ?? readId(source, 'a colour or a word') });
  } while (source.eat(/[ \t]*,/y));
  return declarations;
}
