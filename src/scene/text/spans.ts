import type { Run } from '../../grid/canvas.js';
import { cached } from '../../support/collections.js';
import { readableOn } from '../colour.js';
import type { SpanRole, Style } from '../scene.js';
import type { Palette } from './palette.js';

/** Colours are `#rrggbb`. What is not set is left out. */
export interface SpanStyle {
  color?: string;
  background?: string;
  bold?: boolean;
  italic?: boolean;
}

/** A stretch of one row that has one role and one style. */
export interface Span {
  text: string;
  role: SpanRole;
  style: SpanStyle;
}

/** Gives an ink to each pair of a role and a style. Ink 0 is empty space. */
export class SpanPalette implements Palette {
  private readonly looks: Omit<Span, 'text'>[] = [];
  private readonly inks = new Map<string, number>();

  /** `looseText` is the role of a text that names none, and lies in no shape. */
  constructor(private readonly looseText: SpanRole) {
    this.space(undefined);
  }

  line(style: Style | undefined, role: SpanRole): number {
    return this.ink(role, { color: style?.stroke ?? style?.fill });
  }

  fill(style: Style | undefined): number {
    return this.ink('node-text', { background: style?.fill });
  }

  text(style: Style | undefined, under: number, role?: SpanRole): number {
    const below = this.looks[under];
    const { background } = below.style;
    return this.ink(role ?? (below.role === 'node-text' ? below.role : this.looseText), {
      color: style?.color ?? (background && readableOn(background)),
      background,
      bold: style?.bold,
      italic: style?.italic,
    });
  }

  /** The blanks at the ends of a run are `space`, whoever painted them. */
  spansOf(runs: readonly Run[]): Span[] {
    const spans: Span[] = [];
    let lastInk = -1;
    const add = (text: string, ink: number): void => {
      if (text === '') return;
      const { role, style } = this.looks[ink];
      if (ink === lastInk) spans[spans.length - 1].text += text;
      else spans.push({ text, role, style: { ...style } });
      lastInk = ink;
    };
    for (const { text, ink } of runs) {
      let [start, end] = [0, text.length];
      while (text[start] === ' ') start++;
      while (end > start && text[end - 1] === ' ') end--;
      const space = this.space(this.looks[ink].style.background);
      add(text.slice(0, start), space);
      add(text.slice(start, end), ink);
      add(text.slice(end), space);
    }
    return spans;
  }

  private space(background: string | undefined): number {
    return this.ink('space', { background });
  }

  private ink(role: SpanRole, { color, background, bold, italic }: SpanStyle): number {
    const key = `${role} ${color} ${background} ${!bold} ${!italic}`;
    return cached(this.inks, key, () => {
      const set = Object.entries({ color, background, bold, italic }).filter(([, value]) => value);
      return this.looks.push({ role, style: Object.fromEntries(set) }) - 1;
    });
  }
}
