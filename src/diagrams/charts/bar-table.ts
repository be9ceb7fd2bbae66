import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Scene, Style } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import type { Label } from '../syntax/labels/label.js';
import { type Bar, addBar, addRuler, planRuler } from './bars.js';
import { type LegendEntry, addLegend } from './legend.js';
import type { Scale } from './scale.js';
import { BOLD, MAX_CHART_WIDTH, addLines } from './text.js';

export interface Measure {
  bar?: Bar;
  /** Set in columns after the bar. */
  figures: readonly string[];
  /** Set under the bar. */
  note?: Label;
}

export interface BarRow {
  label: Label;
  /** What stands before the label's first line, and before each later line of the row. */
  lead?: readonly [first: string, later: string];
  measures: readonly Measure[];
  style?: Style;
  gapAbove?: boolean;
}

interface BarTable {
  rows: readonly BarRow[];
  /** Show each bar's whole track, dotted. */
  tracks?: boolean;
  /** Draw a ruler under the bars. */
  scale?: Scale;
  labelsTitle?: Label;
  scaleTitle?: Label;
  legend?: readonly LegendEntry[];
}

const GAP = 2;
/** In cells. Labels wrap to leave `GOOD_BAR`, and stand above their bars if less than `LEAST_BAR` is left. */
const [LEAST_BAR, GOOD_BAR, LONGEST_BAR] = [8, 24, 50];

/**
 * Labels, bars and figures in columns. Labels wrap to leave the bars room, and where that is not enough,
 * each stands above its bars.
 *
 *     Tea     ██████▌···  13  65%
 *     Coffee  ███▌······   7  35%
 */
export function layoutBarTable(table: BarTable, options: { width: number; ascii: boolean }): Scene {
  const { rows, scale, legend = [], scaleTitle = [], labelsTitle = [] } = table;
  const width = Math.min(options.width, MAX_CHART_WIDTH);
  const columns = figureColumns(rows.flatMap((row) => row.measures));
  const room = columns.reduce((left, { whole, rest }) => left - whole - rest - GAP, width);
  const heading: BarRow[] = labelsTitle.length > 0 ? [{ label: labelsTitle, measures: [], style: BOLD }] : [];
  const { labels, barX, isStacked } = fitLabels([...heading, ...rows], room, width);
  const longest = Math.max(2, Math.min(LONGEST_BAR, room - barX));
  const ruler = scale && planRuler(scale, longest);
  const cells = ruler?.cells ?? longest;
  const rest = table.tracks ? (options.ascii ? '.' : '·') : undefined;

  const scene = emptyScene();
  let y = 0;
  [...heading, ...rows].forEach(({ lead = ['', ''], measures, style, gapAbove }, index) => {
    const top = gapAbove && index > 0 ? y + 1 : y;
    const labelEnd = addLines(scene, labels[index], { x: lead[0].length, y: top, style });
    y = isStacked ? labelEnd : top;
    for (const { bar, figures, note = [] } of measures) {
      if (bar) addBar(scene, bar, { x: barX, y, cells, rest });
      let x = barX + cells + GAP;
      figures.forEach((figure, column) => {
        const { whole, rest } = columns[column];
        addLines(scene, [figure], { x: x + whole - wholeWidth(figure), y, style });
        x += whole + rest + GAP;
      });
      y = addLines(scene, wrapLines(note, Math.max(1, width - barX)), { x: barX, y: y + 1 });
    }
    y = Math.max(y, labelEnd);
    addLead(scene, lead, top, y);
  });
  if (scale && ruler) y = addRuler(scene, scale, ruler.ticks, { x: barX, y, cells }, options.ascii);
  const caption = wrapLines(scaleTitle, cells);
  y = addLines(scene, caption, { x: barX, y, width: Math.max(cells, widestLine(caption)), style: BOLD });
  addLegend(scene, legend, y + 1, width);
  return scene;
}

/** The cells before the decimal point. */
function wholeWidth(figure: string): number {
  return displayWidth(/^\D*\d*/.exec(figure)?.[0] ?? '');
}

/** Figures line up on their decimal points. */
function figureColumns(measures: readonly Measure[]): { whole: number; rest: number }[] {
  return Array.from({ length: maxOf(measures, ({ figures }) => figures.length) }, (_, column) => {
    const figures = measures.map((measure) => measure.figures[column] ?? '');
    return {
      whole: maxOf(figures, wholeWidth),
      rest: maxOf(figures, (figure) => displayWidth(figure) - wholeWidth(figure)),
    };
  });
}

/** `room` is for labels and bars together. */
function fitLabels(
  rows: readonly BarRow[],
  room: number,
  width: number,
): { labels: string[][]; barX: number; isStacked: boolean } {
  const indents = rows.map(({ lead }) => lead?.[0].length ?? 0);
  const wrapTo = (cells: number): string[][] =>
    rows.map(({ label }, index) => wrapLines(label, Math.max(1, cells - indents[index])));
  const widthOf = (labels: string[][]): number =>
    maxOf([...labels.keys()], (index) => indents[index] + widestLine(labels[index]));
  const wanted = Math.max(room - GAP - GOOD_BAR, room >> 1);
  // A word that cannot wrap widens the column for every label.
  const labels = wrapTo(Math.max(wanted, widthOf(wrapTo(wanted))));
  const barX = widthOf(labels) + GAP;
  if (room - barX >= LEAST_BAR) return { labels, barX, isStacked: false };
  return { labels: wrapTo(width), barX: maxOf(indents, (indent) => indent), isStacked: true };
}

/** A lead that ends in an arrowhead is a branch of a flow. Any other is a bullet. */
function addLead(scene: Scene, [first, later]: readonly [string, string], top: number, bottom: number): void {
  const [line, head = ''] = first.trimEnd().split(/(?=[◄►<>]$)/);
  addLines(scene, [line], { x: 0, y: top, role: head ? 'edge' : 'text' });
  addLines(scene, [head], { x: line.length, y: top, role: 'arrowhead' });
  for (let y = top + 1; y < bottom; y++) addLines(scene, [later.trimEnd()], { x: 0, y, role: 'edge' });
}
