import { append, cached } from '../support/collections.js';
import { blocksUpTo, matchesOutsideCode } from './outside-code.js';
import type { MarkdownBlock } from './scanner/block.js';
import { isBlank, type LineRange, type SourceText } from './source.js';

export interface IgnoredRegions {
  /** What is kept from every rule. */
  ranges: LineRange[];
  /** What is kept from single rules, by their names. */
  byRule: Map<string, LineRange[]>;
  slips: MarkerSlip[];
}

/** A marker that lacks its partner, or names a rule that there is not. */
export type MarkerSlip = { offset: number } & (
  | { problem: 'no-end' | 'no-start' }
  /** `not-read` is a comment that one stray word keeps from being a marker. */
  | { problem: 'unknown-rule' | 'not-read'; word: string }
);

interface IgnoreMarker {
  /** The tool that it comes from: a region ends at a marker of the same tool. */
  tool: string;
  role: 'start' | 'end' | 'next';
  /** The words behind its own, up to the `--` that starts a reason. Undefined if nothing follows. */
  words: string[] | undefined;
  line: number;
  offset: number;
}

/** In place of a rule's name, for a marker that names none. */
const EVERY_RULE = '';

const MARKERS = new Map<string, [IgnoreMarker['tool'], IgnoreMarker['role']]>([
  ['ascfix:ignore', ['ascfix', 'start']],
  ['/ascfix:ignore', ['ascfix', 'end']],
  ['ascfix-ignore-start', ['ascfix', 'start']],
  ['ascfix-ignore-end', ['ascfix', 'end']],
  ['ascfix:ignore-next', ['ascfix', 'next']],
  ['ascii-guard-ignore', ['ascii-guard', 'start']],
  ['ascii-guard-ignore-end', ['ascii-guard', 'end']],
  ['ascii-guard-ignore-next', ['ascii-guard', 'next']],
  ['prettier-ignore-start', ['prettier', 'start']],
  ['prettier-ignore-end', ['prettier', 'end']],
  ['prettier-ignore', ['prettier', 'next']],
]);

const COMMENT =
  /<!--[ \t]*([a-z/][a-z:-]{8,24}?)(?:[ \t]+([^\s<>{](?:[ \t]*[^\s<>{]){0,1000}?))??[ \t]*-->|\{\/\*[ \t]*([a-z/][a-z:-]{8,24})(?:[ \t]+([^\s*<](?:[ \t]*[^\s*<]){0,1000}?))??[ \t]*\*\/\}/g;

function looksLikeRule(word: string): boolean {
  return /^[a-z]+(?:-[a-z\d]+)+$/i.test(word);
}

/** The lines that markers protect. `blocks` is undefined for a text that is not Markdown. */
export function findIgnored(
  source: SourceText,
  blocks: readonly MarkdownBlock[] | undefined,
  isRule: (word: string) => boolean = looksLikeRule,
): IgnoredRegions {
  const regions: IgnoredRegions = { ranges: [], byRule: new Map(), slips: [] };
  const { slips } = regions;
  // Nobody can tell which rule a wrong name was meant for, so it stands for them all.
  const protect = (name: string, range: LineRange): void => {
    if (isRule(name)) append(regions.byRule, name, range);
    else regions.ranges.push(range);
  };
  const openByTool = new Map<string, Map<string, IgnoreMarker>>();
  let next: LineRange = { start: 0, end: 0 };
  for (const marker of markersIn(source, blocks)) {
    const { role, words, line, offset } = marker;
    // A comment that goes on in prose is no marker.
    if (words && !words.some(isRule) && !(words.length > 0 && words.every(looksLikeRule))) {
      if (words.length === 1) slips.push({ problem: 'not-read', word: words[0], offset });
      continue;
    }
    for (const word of words ?? []) if (!isRule(word)) slips.push({ problem: 'unknown-rule', word, offset });
    const names = words ?? [EVERY_RULE];
    const open = cached(openByTool, marker.tool, () => new Map<string, IgnoreMarker>());
    if (role === 'next') {
      if (blocks) next = nextBlock(blocks, line);
      else if (line + 1 >= next.end) next = nextParagraph(source.lines, line);
      for (const name of names) protect(name, next);
    } else if (role === 'start') {
      for (const name of names) open.set(name, open.get(name) ?? marker);
    } else {
      // An end without names closes the region without names, or else all that are open.
      const ended = (words || open.has(EVERY_RULE) ? names : [...open.keys()]).filter((name) =>
        open.has(name),
      );
      for (const name of ended) {
        protect(name, { start: open.get(name)?.line ?? line, end: line + 1 });
        open.delete(name);
      }
      if (ended.length === 0) slips.push({ problem: 'no-start', offset });
    }
  }
  for (const [name, { line, offset }] of [...openByTool.values()].flatMap((open) => [...open])) {
    protect(name, { start: line, end: source.lines.length });
    slips.push({ problem: 'no-end', offset });
  }
  return regions;
}

function* markersIn(
  source: SourceText,
  blocks: readonly MarkdownBlock[] | undefined,
): Generator<IgnoreMarker> {
  const { text } = source;
  if (!(text.includes('<!--') || text.includes('{/*')) || !text.includes('ignore')) return;
  for (const { match, line } of matchesOutsideCode(source, blocks, COMMENT)) {
    const known = MARKERS.get(match[1] ?? match[3]);
    const rest: string | undefined = match[2] ?? match[4];
    const words =
      rest === undefined ? undefined : (rest.split(/(?:^|\s)--(?:\s|$)/)[0].match(/[^\s,]+/g) ?? []);
    if (known) yield { tool: known[0], role: known[1], words, line, offset: match.index };
  }
}

/** Comments for other tools may stand between the marker and its block. */
function nextBlock(blocks: readonly MarkdownBlock[], line: number): LineRange {
  const first = blocksUpTo(blocks, line);
  const [next, afterNext] = [blocks.at(first), blocks.at(first + 1)];
  if (next === undefined) return { start: line, end: line };
  const isComment = next.kind === 'html' && next.start === line + 1 && next.end === line + 2;
  return { start: next.start, end: isComment && afterNext ? afterNext.end : next.end };
}

function nextParagraph(lines: readonly string[], line: number): LineRange {
  let end = line + 1;
  while (end < lines.length && isBlank(lines[end])) end++;
  while (end < lines.length && !isBlank(lines[end])) end++;
  return { start: line + 1, end };
}
