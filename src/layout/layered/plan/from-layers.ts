// Needs: positions, trunks and bands. Ensures: a plan, turned to the graph's direction.
import { sideRow } from '../../../scene/box.js';
import type { Point, Rect } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import type { LayoutEdge, LayoutItem } from '../components.js';
import type { Measures } from '../fit/measure.js';
import type { Direction } from '../graph.js';
import {
  type ArcRoute,
  type DummyVertex,
  type FlatRoute,
  type FrameLayers,
  type Layering,
  NONE,
  type NestedVertex,
  type NodeVertex,
  type Port,
  portX,
} from '../layering.js';
import { firstFlatRow, gapSides } from '../place/flat-pairs.js';
import type { LayerBand } from '../place/stack.js';
import { loopsOf } from '../route/loops.js';
import type { Spacing } from '../spacing.js';
import { type Block, type Frame, type Plan, type Terminal, type Wire, type WireLabel } from './plan.js';

export interface PlacedLayers {
  layering: Layering;
  measures: Measures;
  bands: LayerBand[];
  spacing: Spacing;
  direction: Direction;
}

/** What a terminal of 24 rows shows beside a command and its prompt. */
const TERMINAL_ROWS = 20;

export function toPlan(placed: PlacedLayers): Plan {
  const { layering, bands, direction, spacing } = placed;
  const isTall = !spacing.vector && !spacing.sideways && lastRow(bands[bands.length - 1]) >= TERMINAL_ROWS;
  const plan: Plan = { blocks: [], frames: [], wires: [], direction, spacing, rowStarts: NONE, isTall };
  // All are by `place`.
  const terminals: Terminal[] = [];
  const frames: Frame[] = [];
  const labels: (WireLabel | undefined)[] = [];
  const parentOf = ({ parent }: LayoutItem): Frame | undefined => parent && frames[parent.place];
  for (const layers of layering.frames) {
    const frame = toFrame(placed, layers, parentOf(layers.frame));
    plan.frames.push((terminals[layers.frame.place] = frames[layers.frame.place] = frame));
  }
  for (const { vertices } of layering.layers) {
    for (const vertex of vertices) {
      if (vertex.kind === 'node' || vertex.kind === 'nested')
        plan.blocks.push(
          (terminals[vertex.subject.place] = toBlock(placed, vertex, parentOf(vertex.subject))),
        );
      else if (vertex.kind === 'dummy' && vertex.subject)
        labels[vertex.subject.place] = toLabel(placed, vertex);
    }
  }
  for (const route of layering.routes) {
    const { edge } = route.arc;
    const wire: Wire = {
      edge,
      from: terminals[edge.from.place],
      to: terminals[edge.to.place],
      points: pointsOf(placed, route),
      hyperedge: route.segments[0].upper.hyperedge,
      label: labels[edge.place],
    };
    plan.wires.push(wire);
  }
  for (const flat of layering.flats) addFlatWires(plan, placed, flat, terminals);
  return plan;
}

/** Ranks run downward wherever there are flat routes. */
function addFlatWires(
  { wires }: Plan,
  placed: PlacedLayers,
  flat: FlatRoute,
  terminals: readonly Terminal[],
): void {
  const { left, right, edges, heights } = flat;
  const [before, after] = gapSides(placed.layering, flat);
  const middle = (before.x + before.after + after.x - after.before) >> 1;
  let top = placed.bands[left.layer].start + firstFlatRow(flat);
  edges.forEach((edge, index) => {
    const y = top + ((heights[index] - 1) >> 1);
    top += heights[index] + 1;
    const endAt = (item: LayoutItem, marker: LayoutEdge['end']): Point => {
      const node = item === left.subject ? left : right;
      const standOff = Number(marker !== undefined) - outlineMetrics(node.subject.outline).wallInset;
      return { x: node.x - node.before + (node === left ? node.breadth - 1 + standOff : -standOff), y };
    };
    const lines = placed.measures.labels[edge.place];
    wires.push({
      edge,
      from: terminals[edge.from.place],
      to: terminals[edge.to.place],
      points: [endAt(edge.from, edge.start), endAt(edge.to, edge.end)],
      hyperedge: wires.length,
      label: lines.length > 0 ? { x: middle, y, lines, isLevel: true } : undefined,
    });
  });
}

/** From the engine's axes, where ranks run downward, to the scene's. */
function pointAt({ direction, spacing }: PlacedLayers, x: number, y: number): Point {
  const along = isBackward(direction) ? 0 - y : y;
  return { x: spacing.sideways ? along : x, y: spacing.sideways ? x : along };
}

function rectAt(
  { direction, spacing }: PlacedLayers,
  x: number,
  y: number,
  breadth: number,
  length: number,
): Rect {
  const along = isBackward(direction) ? 1 - y - length : y;
  return spacing.sideways
    ? { x: along, y: x, width: length, height: breadth }
    : { x, y: along, width: breadth, height: length };
}

function isBackward(direction: Direction): boolean {
  return direction === 'BT' || direction === 'RL';
}

function lastRow({ start, length }: LayerBand): number {
  return start + length - 1;
}

function toFrame(placed: PlacedLayers, layers: FrameLayers, parent: Frame | undefined): Frame {
  const { frame, opening, closing, left, right, title } = layers;
  const { start } = placed.bands[opening];
  const length = lastRow(placed.bands[closing]) - start + 1;
  const { x, y, width, height } = rectAt(placed, left.x, start, right.x - left.x + 1, length);
  return { kind: 'frame', x, y, width, height, parent, item: frame, title };
}

function toBlock(placed: PlacedLayers, vertex: NodeVertex | NestedVertex, parent: Frame | undefined): Block {
  const { measures, spacing } = placed;
  const { subject, before, layer, breadth, length } = vertex;
  const band = placed.bands[layer];
  const isNode = subject.kind === 'node';
  const start = band.start + (spacing.sideways && !isNode ? (band.length - length) >> 1 : 0);
  const { x, y, width, height } = rectAt(placed, vertex.x - before, start, breadth, length);
  const box = isNode ? measures.boxes[subject.place] : undefined;
  const loops = isNode ? loopsOf(subject, measures, spacing.sideways) : undefined;
  const contents = isNode ? undefined : measures.nested[subject.place];
  return {
    kind: 'block',
    x,
    y,
    width,
    height,
    parent,
    box,
    loops,
    contents,
    layer,
    stack: undefined,
    isStacked: false,
  };
}

function toLabel(placed: PlacedLayers, { x, layer, label, length }: DummyVertex): WireLabel {
  const { start, length: room } = placed.bands[layer];
  const isLevel = placed.spacing.sideways;
  const band = rectAt(placed, x, start, 1, room);
  const half = (length - 1) >> 1;
  if (isLevel) return { x: band.x + ((room - length) >> 1) + half, y: band.y, lines: label, isLevel };
  return { x, y: band.y + half, lines: label, isLevel };
}

function pointsOf(placed: PlacedLayers, { arc, segments }: ArcRoute): Point[] {
  const first = segments[0].upper;
  const last = segments[segments.length - 1].lower;
  const points = [endPoint(placed, first, 1)];
  if (first.vertex.beside) points.push(sideBend(placed, first, first.vertex.beside));
  for (const { upper, lower, trunks } of segments) {
    if (!trunks) continue;
    let x = portX(upper);
    for (const { track, exit = portX(lower) } of trunks) {
      const y = placed.bands[upper.vertex.layer].firstTrack + track * placed.spacing.trackPitch;
      if (exit !== x) points.push(pointAt(placed, x, y), pointAt(placed, exit, y));
      x = exit;
    }
  }
  if (last.vertex.beside) points.push(sideBend(placed, last, last.vertex.beside));
  points.push(endPoint(placed, last, -1));
  return arc.reversed ? points.reverse() : points;
}

/** `away` is 1 at an upper end. */
function endPoint(placed: PlacedLayers, port: Port, away: 1 | -1): Point {
  const { vertex } = port;
  const { sideways } = placed.spacing;
  const x = portX(port);
  const band = placed.bands[vertex.layer];
  const node = vertex.kind === 'node' ? vertex : vertex.beside;
  // Only a node's left and right walls are inset.
  const meetsWall = node && node.breadth > 1 && sideways === (node === vertex);
  const inset = meetsWall ? outlineMetrics(node.subject.outline).wallInset : 0;
  const standOff = (port.marker !== undefined || node?.subject.outline === 'none' ? 1 : 0) - inset;
  if (node && node !== vertex) {
    const left = node.x - node.before;
    const end = x > node.x ? left + node.breadth - 1 + standOff : left - standOff;
    return pointAt(placed, end, band.start + sideOffset(placed, node));
  }
  let border = band.start;
  if (node) border += away > 0 ? node.length - 1 : 0;
  else if (placed.layering.layers[vertex.layer].kind === 'closing') border = lastRow(band);
  return pointAt(placed, x, away > 0 ? border + standOff : border - standOff);
}

/** Where a line turns toward the side of its node. */
function sideBend(placed: PlacedLayers, port: Port, node: NodeVertex): Point {
  return pointAt(placed, portX(port), placed.bands[node.layer].start + sideOffset(placed, node));
}

/** Where a line meets a node's side, counted along the ranks. */
function sideOffset({ measures, spacing, direction }: PlacedLayers, { subject, length }: NodeVertex): number {
  if (spacing.sideways) return (length - 1) >> 1;
  const row = sideRow(measures.boxes[subject.place], length);
  return direction === 'BT' ? length - 1 - row : row;
}
