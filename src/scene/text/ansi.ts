import type { Run } from '../../grid/canvas.js';
import { NEAR_BLACK, NEAR_WHITE, brightness, channels, readableOn } from '../colour.js';
import type { Style } from '../scene.js';
import type { Palette } from './palette.js';

const FAINT = '2';

/** The terminal colours of one drawing. An ink is an index into them, and 0 is the terminal's own. */
export class AnsiPalette implements Palette {
  private readonly codes = [''];
  private readonly backgrounds = new Map<number, string>();

  /** Lines without a colour are faint, so that words stand out. */
  line(style: Style | undefined): number {
    return this.ink([foreground(style?.stroke) ?? foreground(style?.fill) ?? FAINT]);
  }

  fill(style: Style | undefined): number {
    if (!style?.fill) return 0;
    const ink = this.ink([`48;5;${paletteIndex(style.fill)}`]);
    this.backgrounds.set(ink, style.fill);
    return ink;
  }

  text(style: Style | undefined, under: number): number {
    const fill = this.backgrounds.get(under);
    const colors = fill
      ? [this.codes[under], `38;5;${paletteIndex(readableOn(fill, style?.color))}`]
      : [foreground(style?.color)];
    return this.ink([...colors, style?.bold ? '1' : undefined, style?.italic ? '3' : undefined]);
  }

  tint(runs: readonly Run[]): string {
    return runs.map(({ text, ink }) => (ink ? `\u001b[${this.codes[ink]}m${text}\u001b[0m` : text)).join('');
  }

  private ink(parts: (string | undefined)[]): number {
    const code = parts.filter(Boolean).join(';');
    const known = this.codes.indexOf(code);
    return known >= 0 ? known : this.codes.push(code) - 1;
  }
}

/** The terminal's background is unknown, so colours near black or white are left to the terminal. */
function foreground(color: string | undefined): string | undefined {
  if (!color || brightness(color) < NEAR_BLACK || brightness(color) > NEAR_WHITE) return undefined;
  return `38;5;${paletteIndex(color)}`;
}

/** The nearest in xterm's 6×6×6 colour cube, whose levels are 0, 95, 135, 175, 215 and 255. */
function paletteIndex(color: string): number {
  const level = (value: number): number => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40));
  const [red, green, blue] = channels(color).map(level);
  return 16 + 36 * red + 6 * green + blue;
}
