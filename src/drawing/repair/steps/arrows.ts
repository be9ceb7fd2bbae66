import { flatMapped, groupBy } from '../../../support/collections.js';
import { lastOf, type Track } from '../../read/anchors.js';
import { spanOf } from '../../read/boxes/boxes.js';
import { textOf } from '../../read/cells.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { applyPatches, type DrawingChange, columnsText, layoutStep, type Patch } from './step.js';

/** An arrow alone on its rows, between a box above and a box below. */
interface Arrow {
  track: Track;
  column: number;
  /** The columns that lie within both boxes. */
  first: number;
  last: number;
  /** The centres of the two boxes, the narrower first. */
  centres: number[];
}

export const ARROW_STEP = layoutStep(alignArrows);

/** Moves a free-standing arrow that misses its boxes, or strays from their centre and the other arrows. */
function alignArrows(drawing: Drawing): DrawingChange | undefined {
  const arrows = freeArrows(drawing);
  if (arrows.length === 0) return undefined;
  const connectors = new Set([
    ...drawing.ports.map(({ track }) => track),
    ...arrows.map(({ track }) => track),
  ]);
  const byColumn = groupBy(connectors, (track) => track[0].column);
  const patches: Patch[] = [];
  for (const { track, column, first, last, centres } of arrows) {
    const count = (at: number): number => byColumn.get(at)?.length ?? 0;
    const isCentred = (at: number): boolean => centres.some((centre) => Math.abs(centre - at) <= 1);
    const others = [...byColumn.keys()].filter((at) => at !== column && first <= at && at <= last);
    const misses = column < first - 1 || column > last + 1;
    if (!misses && (isCentred(column) || count(column) > 1 || others.length === 0)) continue;
    const inLine = others.filter((at) => isCentred(at) || count(at) > 1).sort((a, b) => count(b) - count(a));
    const target = inLine[0] ?? Math.min(last, Math.max(first, Math.floor(centres[0])));
    const place = `${columnsText(Math.abs(target - column))} further ${target > column ? 'right' : 'left'}`;
    const message = `Found an arrow ${misses ? 'that misses its boxes' : 'out of line'}; expected it ${place}`;
    for (const { row, end, glyph } of target === column ? [] : track) {
      patches.push({ row, column: 0, end, text: ' '.repeat(target) + glyph, message });
    }
  }
  const change = applyPatches(drawing.rows, patches);
  return (
    change && { lines: change.lines, faults: patches.map((patch) => ({ ...patch, column: patch.end - 1 })) }
  );
}

function freeArrows({ rows, tracks, boxes }: Drawing): Arrow[] {
  const arrows = boxes.length > 1 ? tracks.filter((track) => track.some(({ kind }) => kind === 'head')) : [];
  if (arrows.length === 0) return [];
  const byBottom = groupBy(boxes, ({ bottom }) => bottom);
  const byTop = groupBy(boxes, ({ top }) => top);
  return flatMapped(arrows, (track) => {
    const above = byBottom.get(track[0].row - 1);
    const below = byTop.get(lastOf(track).row + 1);
    if (above?.length !== 1 || below?.length !== 1) return [];
    if (!track.every(({ row, glyph }) => textOf(rows[row], 0).trim() === glyph)) return [];
    const pair = [above[0], below[0]].sort((a, b) => spanOf(a) - spanOf(b));
    const first = Math.max(...pair.map(({ topLeft }) => topLeft.end));
    const last = Math.min(...pair.map(({ topRight }) => topRight.column - 1));
    const centres = pair.map((box) => box.topLeft.column + spanOf(box) / 2);
    return first <= last ? [{ track, column: track[0].column, first, last, centres }] : [];
  });
}
