import type { Dialect } from './dialects/dialect.js';
import { GFM } from './dialects/gfm.js';
import { dialectOfPage } from './dialects/index.js';
import type { FaultyFence, FenceFault } from './fences/fault.js';
import { weighFaults } from './fences/faults.js';
import { readFenceAsMeant } from './fences/reading.js';
import { findForeign } from './foreign/index.js';
import { Prose } from './foreign/prose.js';
import { findIgnored, type MarkerSlip } from './ignore.js';
import { LineSet } from './line-set.js';
import { type BlocksByKind, type MarkdownBlock, type Page, sortByKind } from './scanner/block.js';
import { scanBlocks } from './scanner/scan.js';
import { type LineRange, readSource, type SourceText } from './source.js';
import { isMarkdown, type Syntax } from './syntax.js';

/** One reading of a text: all that the rules look at. */
export interface Document extends SourceText, Page {
  syntax: Syntax;
  dialect: Dialect;
  /** As CommonMark reads them. None in a text that is not Markdown. */
  blocks: readonly MarkdownBlock[];
  byKind: BlocksByKind;
  /** Those that may be repaired or reported. */
  faultyFences: readonly FaultyFence[];
  /** What ignore markers keep from every rule. */
  ignored: LineSet;
  /** What they keep from single rules, by their names. */
  exempt: ReadonlyMap<string, LineSet>;
  /** The ignored, what is known to be no Markdown, and all that a broken fence puts in doubt. Nothing is read there. */
  verbatim: LineSet;
  /** What no rule may repair: the verbatim, and all else that a plug-in may take out before Markdown sees it. */
  offLimits: LineSet;
  markerSlips: readonly MarkerSlip[];
  /** Whether it is free of faulty fences and of protected lines, whose effects reach far. */
  isRegular: boolean;
  /** See `onceForEach`. A WeakMap would keep each document's blocks alive through one more garbage collection. */
  derived: Map<unknown, unknown>;
}

/** `rules` tells of each rule whether it is on, for fences and ignore markers. Without a dialect, the text's own signs choose one. */
export function readDocument(
  text: string,
  syntax: Syntax,
  rules?: ReadonlyMap<string, boolean>,
  chosenDialect?: Dialect,
): Document {
  const source = readSource(text);
  const page = pageOf(source, syntax, chosenDialect);
  const faults = new Map<MarkdownBlock, FenceFault>();
  const meant = isMarkdown(syntax)
    ? scanBlocks(page, (_, fence) => {
        const reading = readFenceAsMeant(page, fence);
        if (reading.fault) faults.set(fence, reading.fault);
        return reading;
      })
    : undefined;
  const blocks = faults.size > 0 ? scanBlocks(page) : (meant ?? []);
  const byKind = sortByKind(blocks);
  const meantByKind = meant && meant !== blocks ? sortByKind(meant) : byKind;
  const dialect = chosenDialect ?? (meant ? dialectOfPage(source, meant, meantByKind) : GFM);
  const { ranges: ignored, byRule, slips } = findIgnored(source, meant, rules && ((word) => rules.has(word)));
  const foreign = meant ? findForeign(new Prose(source, meant, meantByKind), dialect) : [];
  const verbatim = foreign.filter(({ isVerbatim }) => isVerbatim);
  const linesOf = (ranges: readonly LineRange[]): LineSet => new LineSet(source.lines.length, ranges);
  const exempt = new Map([...byRule].map(([rule, ranges]) => [rule, linesOf(ranges)]));
  const isOn = ({ fence, fault }: FaultyFence): boolean =>
    rules?.get(fault.rule) === true && !isExempt({ exempt }, fault.rule, fence);
  const { faultyFences, inDoubt } =
    meant && faults.size > 0
      ? weighFaults(page, { meant, blocks, faults }, isOn, linesOf(ignored.concat(foreign)))
      : { faultyFences: [], inDoubt: [] };
  return {
    text,
    lines: source.lines,
    starts: source.starts,
    mdx: page.mdx,
    admonitions: page.admonitions,
    syntax,
    dialect,
    blocks,
    byKind,
    faultyFences,
    ignored: linesOf(ignored),
    verbatim: linesOf(ignored.concat(inDoubt, verbatim)),
    offLimits: linesOf(ignored.concat(inDoubt, foreign)),
    exempt,
    markerSlips: slips,
    isRegular: faults.size === 0 && ignored.length === 0 && exempt.size === 0 && foreign.length === 0,
    derived: new Map(),
  };
}

export function pageOf({ lines }: SourceText, syntax: Syntax, chosenDialect?: Dialect): Page {
  const mdx = syntax === 'mdx';
  // An admonition is itself the sign of its dialect.
  return { lines, mdx, admonitions: !mdx && (chosenDialect?.hasAdmonitions ?? true) };
}

/** Whether an ignore marker keeps one of these lines from a rule that it names. */
export function isExempt({ exempt }: Pick<Document, 'exempt'>, rule: string, lines: LineRange): boolean {
  return exempt.get(rule)?.touches(lines) ?? false;
}

/** The rules that ignore markers name for any of these lines. */
export function exemptRules(document: Document, lines: LineRange): string[] {
  return [...document.exempt.keys()].filter((rule) => isExempt(document, rule, lines));
}

/** For what several rules ask of a document: the same function, which does its work once for each. */
export function onceForEach<Result, Rest extends unknown[]>(
  derive: (document: Document, ...rest: Rest) => Result,
): (document: Document, ...rest: Rest) => Result {
  return (document, ...rest) => {
    if (!document.derived.has(derive)) document.derived.set(derive, derive(document, ...rest));
    return document.derived.get(derive) as Result;
  };
}

/** The offset of a block's first character. */
export function offsetOf({ starts }: SourceText, block: MarkdownBlock): number {
  return starts[block.start] + block.index;
}
