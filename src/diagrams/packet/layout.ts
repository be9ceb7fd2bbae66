import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { offsets, widenForSpans } from '../../layout/columns.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Point, Scene } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { BOLD, addLines } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Packet } from './model.js';
import { type FieldPiece, cutIntoRows } from './rows.js';

interface Table {
  rows: FieldPiece[][];
  /** The column of the wall before each bit, and after the last. */
  walls: number[];
}

/** The widths of a row before any bit is widened for its label, the best first. */
const ROW_WIDTHS = [64, 48, 32, 16];
const LABEL_WRAPS = [16, 1];
/** A wall, and a space on each side of the text. */
const MARGINS = 3;
/** A field that fills several rows of bits is drawn taller, by at most this many empty lines. */
const MAX_FILLER = 2;

export function layoutPacket(packet: Packet, { width }: LayoutOptions): Scene {
  const { rows, walls } = fitTable(packet, width);
  const scene = emptyScene();
  const rule = (...points: Point[]): void =>
    void scene.paths.push({ points, line: 'solid', hyperedge: 0, role: 'border' });
  let y = 0;
  for (const row of rows) {
    const labels = row.map(({ label, start, span }) =>
      wrapLines(label, walls[start + span] - walls[start] - MARGINS),
    );
    const filler = Math.min(MAX_FILLER, 2 * (row[0].depth - 1));
    const lines = maxOf(labels, (label) => label.length, 1);
    const bottom = y + lines + filler + Number(packet.showBits) + 1;
    let right = 0;
    row.forEach(({ bits, start, span }, index) => {
      const left = right;
      right = walls[start + span];
      const top = y + 1 + (filler >> 1);
      addLines(scene, labels[index], {
        x: left,
        y: top,
        width: right - left + 1,
        style: BOLD,
        role: 'node-text',
      });
      addLines(scene, [bits], { x: left, y: top + lines, width: right - left + 1, role: 'node-text' });
      rule({ x: right, y }, { x: right, y: bottom });
    });
    rule({ x: 0, y }, { x: 0, y: bottom });
    if (y === 0) rule({ x: 0, y }, { x: right, y });
    rule({ x: 0, y: bottom }, { x: right, y: bottom });
    y = bottom;
  }
  return scene;
}

/** Bits are equally wide unless a label needs more. When no such row fits, rows get half as many bits. */
function fitTable(packet: Packet, width: number): Table {
  for (let bits = packet.bitsPerRow; ; bits = Math.ceil(bits / 2)) {
    const rows = cutIntoRows(packet, bits);
    let walls: number[] = [];
    for (const wrap of LABEL_WRAPS) {
      const spans = rows.flat().map((piece) => ({ ...piece, width: leastWidth(piece, wrap) }));
      for (const rowWidth of ROW_WIDTHS) {
        const wallAt = (bit: number): number => Math.round((bit * rowWidth) / bits);
        const even = Array.from({ length: bits }, (_, bit) => wallAt(bit + 1) - wallAt(bit));
        walls = offsets(widenForSpans(even, spans, 0));
        if (walls[bits] < width) return { rows, walls };
      }
    }
    if (bits === 1) return { rows, walls };
  }
}

function leastWidth({ label, bits }: FieldPiece, wrap: number): number {
  return Math.max(1, bits.length, widestLine(wrapLines(label, wrap))) + MARGINS;
}
