import { cached } from '../../support/collections.js';
import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import { insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { warnOfSpelling } from '../syntax/statements.js';
import { checkCount, readChartTitle, warnOfSemicolon } from '../syntax/values.js';
import { BANDS, type EventModel, type Frame, type Kind, type Lane } from './model.js';
import {
  KIND,
  STATEMENT,
  expect,
  readDataBlock,
  readId,
  readInlineData,
  readKind,
  readName,
  readPath,
  skip,
} from './tokens.js';

const MAX_STATEMENTS = 500;
const MAX_SOURCES = 50;
const MAX_STEPS = 50;
const BAND_OF: Record<Kind, number> = { ui: 0, processor: 0, command: 1, 'read model': 1, event: 2 };

/** A use of a frame's number or a block's name, which may be defined later. */
interface Mention {
  id: string;
  offset: number;
}

interface FrameDraft {
  frame: Frame;
  isReset: boolean;
  sources: Mention[];
  block?: Mention;
  data: Label;
}

export function parseEventModel(source: Source): EventModel {
  const lanes = new Map<string, Lane>();
  const drafts: FrameDraft[] = [];
  const blocks = new Map<string, Label>();
  const remarks: (Mention & { lines: Label })[] = [];
  for (let count = 1; !skip(source).atEnd;) {
    warnOfSemicolon(source);
    if (source.eat(/;+/y) || readText(source)) continue;
    checkCount(source, count++, 'statements', MAX_STATEMENTS);
    const keyword = expect(source, STATEMENT, 'a statement such as "tf 01 ui Menu"');
    if (keyword === 'entity') readPath(source);
    else if (keyword === 'note') remarks.push({ ...mention(source, readId), lines: readDataBlock(source) });
    else if (keyword === 'gwt') remarks.push({ ...mention(source, readId), lines: readScenario(source) });
    else if (keyword === 'data') {
      const [name, lines] = [readName(source), readDataBlock(source)];
      if (!blocks.has(name)) blocks.set(name, lines);
    } else drafts.push(readFrame(source, keyword.startsWith('r'), lanes, drafts));
  }

  const frames = drafts.map(({ frame }) => frame);
  const numbered = new Map(frames.toReversed().map((frame) => [frame.id, frame]));
  const find = <Value>(values: Map<string, Value>, { id, offset }: Mention): Value[] => {
    const value = values.get(id);
    if (!value)
      source.warnOfHidden(`Found ${quote(id)}, which is not defined; Mermaid leaves it out`, offset);
    return value ? [value] : [];
  };
  drafts.forEach(({ frame, isReset, sources, block, data }, index) => {
    frame.details.push((block && find(blocks, block)[0]) ?? data);
    frame.sources.push(...new Set(sources.flatMap((each) => find(numbered, each))));
    // A frame that names no source follows from the last one in another lane.
    const before = frames.findLast((other, at) => at < index && other.lane !== frame.lane);
    if (before && sources.length === 0 && !isReset) frame.sources.push(before);
  });
  for (const remark of remarks) find(numbered, remark)[0]?.details.push(remark.lines);
  const isPlain = ({ band, label }: Lane): number => Number(label === BANDS[band].label);
  return { frames, lanes: [...lanes.values()].sort((a, b) => a.band - b.band || isPlain(b) - isPlain(a)) };
}

function mention(source: Source, read: (source: Source) => string): Mention {
  const id = read(source);
  return { id, offset: source.offset - id.length };
}

/** Reads a title or an accessible text. Mermaid sees one only after a space that follows a word or a comment. */
function readText(source: Source): boolean {
  const { offset, written, keyword, keywordOffset } = source;
  if (!source.sees(/title|accTitle|accDescr/y) || !(readChartTitle(source) || source.readAccessibility()))
    return false;
  if (/(?:\S|\n\}\n)[ \t]+$/.test(written.slice(Math.max(0, offset - 200), offset))) return true;
  const header = keywordOffset + keyword.length;
  source.warn(
    'Found a title or a description at the start of a line; Mermaid expects it after other text',
    offset,
    () => [
      written.slice(header, offset).trim() === '' ? replace(header, offset, ' ') : insert(offset, '/**/ '),
    ],
  );
  return true;
}

/** `01 evt Shop.Sold ->> 02 [[Receipt]] { price: 3 }` */
function readFrame(
  source: Source,
  isReset: boolean,
  lanes: Map<string, Lane>,
  earlier: readonly FrameDraft[],
): FrameDraft {
  const { id, offset } = mention(source, readId);
  if (earlier.some(({ frame }) => frame.id === id))
    source.doubt(`Found the frame number ${id} again; Mermaid 13 expects each once`, offset);
  const kind = readKind(source);
  const path = readPath(source);
  const band = BAND_OF[kind];
  const label = path.length === 2 ? `${BANDS[band].prefix}: ${path.shift()}` : BANDS[band].label;
  const lane = cached(lanes, label, () => ({ band, label }));
  const sources: Mention[] = [];
  while (readArrow(source))
    checkCount(source, sources.push(mention(source, readId)), 'sources of a frame', MAX_SOURCES);
  const block = source.eat('[[') ? mention(source, readName) : undefined;
  if (block) expect(source, /\]\]/y, '"]]"');
  const frame = { id, kind, name: path.join('.'), lane, details: [], sources: [] };
  return { frame, isReset, sources, block, data: readInlineData(source) };
}

function readArrow(source: Source): boolean {
  const { offset } = skip(source);
  const arrow = source.take(/-+>+/y);
  if (arrow && arrow !== '->>') warnOfSpelling(source, offset, '->>');
  return arrow !== undefined;
}

/** `given evt A when cmd B then evt C`, a line for each step. */
function readScenario(source: Source): Label {
  const lines: string[] = [];
  const readSteps = (word: string): void => {
    expect(source, new RegExp(`${word}\\b`, 'y'), quote(word));
    const first = lines.length;
    do {
      const step = `${lines.length > first ? 'and' : word} ${readKind(source)} ${readName(source)}`;
      checkCount(source, lines.push(step), 'steps', MAX_STEPS);
    } while (skip(source).sees(KIND));
  };
  readSteps('given');
  if (source.sees('when')) readSteps('when');
  readSteps('then');
  return lines;
}
