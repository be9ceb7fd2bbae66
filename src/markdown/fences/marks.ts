import { type MarkdownBlock, type Page } from '../scanner/block.js';
import { enter } from '../scanner/containers.js';
import { fenceRun, type FenceRun } from '../scanner/line-patterns.js';
import { textAt } from '../source.js';

/** A line that looks like a fence, whether or not CommonMark takes it for one. */
export interface FenceMark extends FenceRun {
  line: number;
  index: number;
  indent: number;
  /** Whether it could close a fence: it has no info string, and no list marker before it. */
  isBare: boolean;
}

const MAY_BE_MARK = /^[-+*\d.) \t]*[`~]/;
const ITEM_BEFORE_MARK = /^(?:[-+*]|\d{1,9}[.)]) {1,4}(?=```|~~~)/;

/** The marks after a line, up to the end of the fence's container. Returns the line that ends it. */
export function* marksAfter(page: Page, fence: MarkdownBlock, start: number): Generator<FenceMark, number> {
  // A mark behind a list marker counts only if the next mark is in line with it, and so is its closer.
  let inItem: FenceMark | undefined;
  const { lines } = page;
  const isAtTop = fence.parent?.kind === 'root';
  for (let line = start + 1; ; line++) {
    // Outside containers only the page's end stops the search, so other lines need no reading.
    while (isAtTop && line < lines.length && !MAY_BE_MARK.test(lines[line])) line++;
    const cursor = enter(page, fence, line);
    if (cursor === undefined) return line;
    const startsWithRun = cursor.first === '`' || cursor.first === '~';
    // List markers sort below every letter, which spares most lines the pattern.
    const lead =
      cursor.first <= '9' && !cursor.blank ? (ITEM_BEFORE_MARK.exec(cursor.content)?.[0].length ?? 0) : 0;
    if (!startsWithRun && lead === 0) continue;
    const run = fenceRun(cursor.content.slice(lead));
    if (!run || (run.marker.length === 2 && (run.marker !== '``' || run.info !== ''))) continue;
    const isBare = run.info === '' && startsWithRun;
    const index = cursor.next + lead;
    const indent = cursor.indent + lead;
    const mark = { marker: run.marker, info: run.info, line, index, indent, isBare };
    if (isBare && inItem?.indent === indent) yield inItem;
    inItem = startsWithRun ? undefined : mark;
    if (startsWithRun) yield mark;
  }
}

export function nextMark(page: Page, fence: MarkdownBlock, line: number): FenceMark | undefined {
  const { done, value } = marksAfter(page, fence, line).next();
  return done ? undefined : value;
}

/** People put a blank line or a lead-in above an opener, and code right below it. */
export function standsLikeOpener(page: Page, line: number): boolean {
  return /^$|^#{1,6} |:\**$/.test(textAt(page, line - 1)) && textAt(page, line + 1) !== '';
}

/** Below a closer they put a blank line, or another fence. */
export function standsLikeCloser(page: Page, line: number): boolean {
  return page.lines[line + 1] === '' || /^(?:`{3,}|~{3,})?$/.test(textAt(page, line + 1));
}
