import { type Anchor, findAnchors, type Track } from '../../read/anchors.js';
import { type BoxPort, findBoxes, findPorts, type LinesAndBoxes } from '../../read/boxes/boxes.js';
import { findFrames, findOpenFrames, type Frame, wallsOf } from '../../read/boxes/frames.js';
import { type CellMetrics, toCellRow } from '../../read/cells.js';
import { isFieldSeparator } from '../../read/fields.js';
import { isDrawnLine, joinsCaps } from '../../read/lookalikes.js';
import { type Survey, surveyRows } from '../survey/survey.js';
import { type Bridge, findBridges } from './bridges.js';
import { linkAssumingWalls, relink } from './link.js';
import { markSlips } from './slips.js';

/** The structure of a drawing, however ragged it is, with all that a repair needs. */
export interface Drawing extends LinesAndBoxes, Survey {
  /** All cells that may be strokes, by row, whether a line was found through them or not. */
  strokes: Anchor[][];
  bridges: Bridge[];
  /** The pairs of anchors of which the lower is not under the one it continues. */
  jogs: readonly Bridge[];
  frames: Frame[];
  ports: BoxPort[];
  /** The tracks that are the side of a frame. */
  walls: Set<Track>;
}

export function readDrawing(lines: readonly string[], metrics: CellMetrics): Drawing {
  const rows = lines.map((line) => toCellRow(line, metrics));
  const strokes = rows.map(findAnchors);
  const candidates = strokes.slice();
  const { ragged, openWalled } = surveyRows(strokes, rows);
  markSlips(strokes, ragged);
  const first = linkAssumingWalls(candidates, ragged);
  const sides = wallsOf(findFrames(candidates).concat(findOpenFrames(candidates)));
  const linked = ragged.size === 0 ? first : relink(candidates, sides, ragged);
  const boxed = new Set<number>();
  sides.forEach(({ row }) => boxed.add(row));
  const tracks = linked.filter(
    (track) => (isDrawnLine(track) && !joinsCaps(track)) || isFieldSeparator(track, boxed),
  );
  const anchors = tracks.length === linked.length ? candidates : onTracks(candidates, new Set(tracks));
  const frames = findFrames(anchors);
  const boxes = findBoxes(frames);
  const walls = new Set<Track>();
  frames.forEach(({ left, right }) => walls.add(left).add(right));
  const bridges = findBridges(anchors, walls).filter(([{ row }]) => !openWalled.has(row));
  const ports = findPorts(boxes, anchors);
  const jogs = jogsOf(anchors, bridges);
  return { rows, strokes, ragged, openWalled, anchors, tracks, bridges, jogs, frames, boxes, ports, walls };
}

function onTracks(anchors: readonly Anchor[][], tracks: ReadonlySet<Track>): Anchor[][] {
  return anchors.map((row) => row.filter(({ track }) => tracks.has(track)));
}

function jogsOf(anchors: readonly Anchor[][], bridges: readonly Bridge[]): Bridge[] {
  const jogs = bridges.filter(([above, below]) => above.column !== below.column);
  anchors.forEach((row) =>
    row.forEach((anchor) => {
      if (anchor.up && anchor.kind !== 'gap' && anchor.up.column !== anchor.column)
        jogs.push([anchor.up, anchor]);
    }),
  );
  return jogs.sort((a, b) => a[1].row - b[1].row);
}
