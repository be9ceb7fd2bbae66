import type { Scene } from '../../scene/scene.js';
import { type Scale, evenLength, fractionOf, ticksOf } from './scale.js';
import { MUTED, addLines } from './text.js';

/** A horizontal bar. `from` and `to` are fractions of the whole track, from 0 to 1, in either order. */
export interface Bar {
  from: number;
  to: number;
  fill: string;
  colour?: string;
  /** Draw `fill` once, at `to`. */
  isPoint?: boolean;
}

export interface BarTrack {
  x: number;
  y: number;
  cells: number;
  /** Fills what the bar leaves. */
  rest?: string;
}

const MOST_TICKS = 8;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** A solid bar ends to an eighth of a cell. No bar with any length is too short to see. */
export function addBar(scene: Scene, bar: Bar, { x, y, cells, rest }: BarTrack): void {
  const { start, text } = barGlyphs(bar, cells);
  addLines(scene, [text], { x: x + start, y, style: { color: bar.colour }, role: 'mark' });
  if (!rest) return;
  const end = start + text.length;
  addLines(scene, [rest.repeat(start)], { x, y, style: MUTED, role: 'guide' });
  addLines(scene, [rest.repeat(cells - end)], { x: x + end, y, style: MUTED, role: 'guide' });
}

function barGlyphs({ from, to, fill, isPoint }: Bar, cells: number): { start: number; text: string } {
  if (isPoint) return { start: Math.min(cells - 1, Math.round(to * cells)), text: fill };
  const [low, high] = [Math.min(from, to) * cells, Math.max(from, to) * cells];
  const start = Math.min(cells - 1, Math.round(low));
  if (low === high) return { start, text: '' };
  if (fill !== '█') return { start, text: fill.repeat(Math.max(1, Math.round(high) - start)) };
  const eighths = Math.max(1, Math.round((high - start) * 8));
  return { start, text: fill.repeat(eighths >> 3) + EIGHTHS[eighths & 7] };
}

/** The ticks of a ruler in `room` cells, and the length that spaces them evenly. */
export function planRuler(scale: Scale, room: number): { ticks: number[]; cells: number } {
  const widest = Math.max(...ticksOf(scale, MOST_TICKS).map((tick) => String(tick).length));
  const ticks = ticksOf(scale, Math.max(1, Math.min(MOST_TICKS, Math.floor(room / (widest + 2)))));
  return { ticks, cells: evenLength(scale, ticks, room) };
}

/** Adds a ruler under a track, with its numbers on the next row, and gives the row after them. */
export function addRuler(
  scene: Scene,
  scale: Scale,
  ticks: readonly number[],
  track: BarTrack,
  ascii: boolean,
): number {
  const { x, y, cells } = track;
  const line = Array.from({ length: cells }, (): string => (ascii ? '-' : '─'));
  let free = 0;
  for (const tick of ticks) {
    const column = Math.min(cells - 1, Math.round(fractionOf(scale, tick) * cells));
    const text = String(tick);
    const left = Math.max(0, Math.min(cells - text.length, column - (text.length >> 1)));
    if (left < free) continue;
    line[column] = ascii ? '+' : column === 0 ? '└' : column === cells - 1 ? '┘' : '┴';
    addLines(scene, [text], { x: x + left, y: y + 1 });
    free = left + text.length + 1;
  }
  addLines(scene, [line.join('')], { x, y, style: MUTED, role: 'guide' });
  return y + 2;
}
