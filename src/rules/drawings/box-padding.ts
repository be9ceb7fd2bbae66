import { type DrawnBox, cornersOn } from '../../drawing/read/boxes/boxes.js';
import { wallOn } from '../../drawing/read/boxes/frames.js';
import { glyphAt, textOf } from '../../drawing/read/cells.js';
import { align } from '../../drawing/repair/align/align.js';
import { cutRows, type Segment } from '../../drawing/repair/align/segments.js';
import { type DrawingChange, type Fault, layoutStep } from '../../drawing/repair/steps/step.js';
import type { Drawing } from '../../drawing/repair/tracks/read-drawing.js';
import { lazyPattern } from '../../support/lazy-pattern.js';
import { defineDrawingRule } from './check.js';

const WORD = lazyPattern(String.raw`^[\p{L}\p{N}]`);
const INK = /^[^ \u2500-\u257f|]/;
/** Buttons, fields, bars and prompts: the furniture of a screen. */
const WIDGETS = /[\u2580-\u259f]|\[[ x_]|___|^[$>] /;
/** More lines than this are the contents of a screen or a file, not a label. */
const LABEL_LINES = 6;

export const boxPadding = defineDrawingRule({
  name: 'box-padding',
  summary: 'The text in a box stands clear of its walls.',
  explanation:
    'A label with a letter or digit against a wall gets a space on each side. Grids, bit fields, screen ' +
    'mock-ups and the like [stay tight](drawings.md#tight-boxes).',
  before: ['┌─────┐', '│Dough│', '└─────┘'],
  after: ['┌───────┐', '│ Dough │', '└───────┘'],
  kind: 'style',
  mode: 'diagram',
  order: 3,
  steps: [layoutStep(padLabels)],
});

function padLabels(drawing: Drawing): DrawingChange | undefined {
  const leaves = drawing.boxes
    .filter(({ children }) => children.length === 0)
    .filter(({ top }) => !drawing.openWalled.has(top));
  if (!leaves.some((box) => touch(box, WORD(), drawing))) return undefined;
  const segments = cutRows(drawing);
  const labels = leaves.flatMap((box) => {
    const fault = touch(box, INK, drawing);
    const lines = fault && labelOf(box, segments, drawing);
    return lines ? [{ box, fault, lines }] : [];
  });
  // A bracket against a wall is no fault by itself, but is padded along with its neighbours.
  if (!labels.some(({ box }) => touch(box, WORD(), drawing))) return undefined;
  for (const line of labels.flatMap(({ lines }) => lines)) {
    line.pieces[0].leastGap = Math.max(1, line.pieces[0].leastGap);
    line.leastTail = 1;
  }
  const alignment = align(drawing, { segments });
  return alignment && { lines: alignment.lines, faults: labels.map(({ fault }) => fault) };
}

/** The first place where a character of some kind stands against a wall. */
function touch(box: DrawnBox, kind: RegExp, { rows }: Drawing): Fault | undefined {
  const isOfKind = (row: number, column: number): boolean => {
    const glyph = glyphAt(rows[row], column);
    return glyph !== ' ' && kind.test(glyph);
  };
  for (let row = box.top + 1; row < box.bottom; row++) {
    const left = wallOn(box.left, row);
    const right = wallOn(box.right, row);
    if (left.bar === right.bar) continue;
    const column = isOfKind(row, left.end) ? left.end : right.column - 1;
    if (!isOfKind(row, column)) continue;
    return { row, column, message: 'Found a label that touches its wall; expected a space on each side' };
  }
  return undefined;
}

/** The lines of a box's label. Undefined for a grid, a bit field or a screen, where the tight fit is meant. */
function labelOf(box: DrawnBox, segments: readonly Segment[][], { rows }: Drawing): Segment[] | undefined {
  if (textOf(rows[box.top], box.topLeft.column, box.topRight.end).includes('+-+-')) return undefined;
  const beside = glyphAt(rows[box.top], box.topLeft.column - 1) + glyphAt(rows[box.top], box.topRight.end);
  if (/^[┐╮╗┓+]|[┌╭╔┏+]$/.test(beside)) return undefined;
  const lines: Segment[] = [];
  // A result without rows has its last border right under the rule.
  let isDivided = rows.at(box.bottom + 1)?.text === rows[box.bottom].text;
  for (let row = box.top + 1; row < box.bottom; row++) {
    const [left, right] = cornersOn(box, row);
    isDivided ||= left.bar === right.bar;
    if (left.bar === right.bar) continue;
    const line = segments[row].find((segment) => segment.left === left);
    if (line?.right !== right || line.pieces.length > 1 || line.shafts) return undefined;
    if (WIDGETS.test(textOf(rows[row], line.start, line.end))) return undefined;
    if (line.pieces.length > 0) lines.push(line);
  }
  return lines.length <= LABEL_LINES && !isColumn(lines, isDivided) ? lines : undefined;
}

//  +-----+
//  |count|
//  +-----+
//  |   12|
/** Whether lines are a table's only column, as a program prints it: flush with one wall, under a rule or to the right. */
function isColumn(lines: readonly Segment[], isDivided: boolean): boolean {
  const isFlushLeft = ({ start, pieces }: Segment): boolean => pieces[0].start === start;
  const isFlushRight = ({ end, pieces }: Segment): boolean => pieces[0].end === end;
  if (isDivided) return lines.every((line) => isFlushLeft(line) || isFlushRight(line));
  return lines.length > 1 && lines.every(isFlushRight) && !lines.every(isFlushLeft);
}
