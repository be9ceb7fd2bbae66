import { type FaultyFence, weighFaults } from './fences/faults.js';
import { type FenceFault, readFenceAsMeant } from './fences/reading.js';
import { findForeign } from './foreign.js';
import { findIgnored } from './ignore.js';
import { LineSet } from './line-set.js';
import type { RuleName, Syntax } from './options.js';
import type { Report } from './report.js';
import type { Block, Page } from './scanner/block.js';
import { scanBlocks } from './scanner/scan.js';
import { readSource, type Source } from './source.js';

/** One reading of a text: all that the rules look at. */
export interface Document extends Source, Page {
  syntax: Syntax;
  /** As CommonMark reads them. None in a text that is not Markdown. */
  blocks: readonly Block[];
  /** Those that may be repaired or reported. */
  faultyFences: readonly FaultyFence[];
  /** What ignore markers protect. */
  ignored: LineSet;
  /** What no table, list or drawing rule may touch: the ignored, templates, and all a broken fence puts in doubt. */
  offLimits: LineSet;
  markerReports: readonly Report[];
  /** Whether it is free of faulty fences and of protected lines, whose effects reach far. */
  isRegular: boolean;
  /** See `onceForEach`. A WeakMap would keep each document's blocks alive through one more garbage collection. */
  derived: Map<unknown, unknown>;
}

export function isMarkdown(syntax: Syntax): boolean {
  return syntax === 'markdown' || syntax === 'mdx';
}

export function readDocument(
  text: string,
  syntax: Syntax,
  rules: ReadonlySet<RuleName> = new Set(),
): Document {
  const source = readSource(text);
  const page = { lines: source.lines, mdx: syntax === 'mdx' };
  const faults = new Map<Block, FenceFault>();
  const meant = isMarkdown(syntax)
    ? scanBlocks(page, (_, fence) => {
        const reading = readFenceAsMeant(page, fence);
        if (reading.fault) faults.set(fence, reading.fault);
        return reading;
      })
    : undefined;
  const blocks = faults.size > 0 ? scanBlocks(page) : (meant ?? []);
  const { ranges, reports } = findIgnored(source, meant);
  const protectedRanges = meant ? [...ranges, ...findForeign(source, meant)] : ranges;
  const lineCount = source.lines.length;
  const document = {
    text,
    lines: source.lines,
    starts: source.starts,
    mdx: page.mdx,
    syntax,
    blocks,
    faultyFences: [],
    ignored: new LineSet(lineCount, ranges),
    offLimits: new LineSet(lineCount, protectedRanges),
    markerReports: reports,
    isRegular: faults.size === 0 && protectedRanges.length === 0,
    derived: new Map(),
  };
  if (meant === undefined || faults.size === 0) return document;
  const { faultyFences, inDoubt } = weighFaults(page, { meant, blocks, faults }, rules, document.offLimits);
  return { ...document, faultyFences, offLimits: new LineSet(lineCount, [...protectedRanges, ...inDoubt]) };
}

/** For what several rules ask of a document: the same function, which does its work once for each. */
export function onceForEach<Result>(derive: (document: Document) => Result): (document: Document) => Result {
  return (document) => {
    if (!document.derived.has(derive)) document.derived.set(derive, derive(document));
    return document.derived.get(derive) as Result;
  };
}

/** The offset of a block's first character. */
export function offsetOf({ starts }: Source, block: Block): number {
  return starts[block.start] + block.index;
}
