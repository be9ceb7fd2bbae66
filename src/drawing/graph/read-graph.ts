import { DOWN } from '../../grid/strokes.js';
import type { AmbiguousWidth } from '../../grid/width.js';
import { groupBy } from '../../support/collections.js';
import { cellArms } from '../read/arms.js';
import { traceOutlines, withBoxes } from '../read/boxes/outlines.js';
import { indexAt, toCellRow } from '../read/cells.js';
import { GlyphGrid, inReadingOrder, type CellPoint } from '../read/glyph-grid.js';
import { straightenLines } from '../repair/repair.js';
import { readDrawing } from '../repair/tracks/read-drawing.js';
import { indexIn } from '../repair/verify.js';
import { captionsOn, edgesOf } from './edges.js';
import { findEnclosures } from './enclosures.js';
import type { DrawnGraph, Leftover } from './graph.js';
import { STENCILS } from './legend.js';
import { type EdgePath, findPaths } from './lines/hyperedges.js';
import type { DrawingParts } from './lines/probe.js';
import { findWires } from './lines/wires.js';
import { followWires } from './lines/wiring.js';
import { placeCaptions } from './text/captions.js';
import { findPhrases } from './text/phrases.js';
import { bridgeCaptions, findBareNodes, linesOf, readTitles } from './text/roles.js';

/** As in Markdown. */
const TAB_STOP = 4;

/** The graph that a drawing shows, or nothing if it has neither a box nor a line between two things. */
export function readGraph(lines: readonly string[], ambiguousWidth: AmbiguousWidth): DrawnGraph | undefined {
  const metrics = { ambiguousWidth, tabStop: TAB_STOP };
  const [repaired, original] = [straightenLines(lines, ambiguousWidth), lines].map((form) => {
    const grid = new GlyphGrid(form.map((line) => toCellRow(line, metrics)));
    return { form, grid, traced: traceOutlines(grid, STENCILS) };
  });
  // Repair knows only boxes, so its result is not used where it has broken up other shapes.
  const { form, grid, traced } = repaired.traced.length < original.traced.length ? original : repaired;
  const drawing = readDrawing(form, metrics);
  const enclosures = findEnclosures(grid, withBoxes(traced, drawing.boxes, grid));
  const wires = findWires(grid, enclosures, cellArms(drawing));
  const parts: DrawingParts = { enclosures, wires, phrases: findPhrases(grid, enclosures, wires) };

  const wiring = followWires(parts);
  readTitles(parts, wiring);
  const titles = parts.phrases.list.filter(({ block }) => block);
  bridgeCaptions(parts, wiring);
  const bare = findBareNodes(parts, wiring);
  const paths = findPaths(wiring).filter((path) => !isPartition(path));
  // The branches of a file tree run sideways, and have no heads.
  if (enclosures.list.length === 0 && !paths.some(({ to }) => to.marker || to.facing === DOWN))
    return undefined;
  // Text at the end of a line that leads nowhere else is no node after all.
  const joined = new Set(paths.flatMap(({ from, to }) => [from.node, to.node]));
  for (const [node, block] of bare) {
    if (joined.has(node)) continue;
    for (const phrase of block) phrase.block = undefined;
    bare.delete(node);
  }
  placeCaptions(parts, wiring, paths, [...bare.values()].flat());
  for (const [node, block] of bare)
    node.label = linesOf(block).map((line) => line.replace(/^\[([^[\]]+)\]$/, '$1'));

  const placed = new Set([...titles, ...[...bare.values()].flat(), ...paths.flatMap(captionsOn)]);
  const leftover = (kind: Leftover['kind'], text: string, { x, y }: CellPoint): Leftover => {
    const row = drawing.rows[y];
    return { kind, text, row: y, index: indexIn(lines[y], row.text, indexAt(row, x)) };
  };
  const used = new Set(paths.flatMap(({ vertices }) => vertices.map(({ wire }) => wire)));
  const strayHeads = wires.values().filter((wire) => wire.marker && !used.has(wire));
  const leftovers = [
    ...parts.phrases.list.flatMap((phrase) =>
      placed.has(phrase) ? [] : leftover('text', phrase.text, phrase),
    ),
    ...strayHeads.map((wire) => leftover('line', wire.glyph, wire)),
  ];
  return {
    nodes: [...enclosures.list.map(({ node }) => node), ...bare.keys()].sort(inReadingOrder),
    edges: edgesOf(paths).sort((a, b) => inReadingOrder(a.from, b.from) || inReadingOrder(a.to, b.to)),
    leftovers: leftovers.sort((a, b) => a.row - b.row || a.index - b.index),
    hasOtherLines:
      wires.values().some((wire) => !wire.port && !used.has(wire)) ||
      [...groupBy(paths, ({ hyperedge }) => hyperedge).values()].some(isAmbiguous) ||
      enclosures.list.some(({ dividers, node }) => dividers.size > 0 && node.shape !== 'group'),
  };
}

/** Joined lines that could be read another way: with a head in mid-line, or headless and forked, but no tree. */
function isAmbiguous(paths: readonly EdgePath[]): boolean {
  return paths.some(
    ({ from, to, vertices }) =>
      vertices.slice(2, -2).some(({ wire }) => wire.marker) ||
      (paths.length > 1 && !to.marker && (from !== paths[0].from || from.facing === to.facing)),
  );
}

/** A line between the dividers of a box cuts it into cells. */
function isPartition({ from, to }: EdgePath): boolean {
  return (
    from.node === to.node && from.node.shape === 'group' && Boolean(from.vertex.wire.port?.dividers.size)
  );
}
