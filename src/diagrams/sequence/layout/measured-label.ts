import { displayWidth, isOneCellEach, widestLine } from '../../../grid/width.js';
import { wordsOf, wrapLine, wrapLines } from '../../../grid/wrap.js';
import { toInt32 } from '../../../support/int32.js';
import type { Label } from '../../syntax/labels/label.js';

/** How readily words are broken. */
export interface WordBreaks {
  /** Words up to this long stay whole, even if they have a joint such as `_`. */
  readonly shortWord: number;
  readonly atHumps: boolean;
}

export const AT_JOINTS: WordBreaks = { shortWord: 12, atHumps: false };
/** A text is not squeezed into a strip: it gets the room to take about so many lines, up to a narrow column. */
const [STRIP_LINES, NARROW_COLUMN] = [5, 14];
/** The room that a text which runs past lifelines can be expected to find. */
const SPILL_WIDTH = 24;

/** In rows. A broken word costs more than one further row, so wrapping between words is preferred. */
const BREAK_COST = 1.5;
/** In rows. A text that runs past a lifeline hides it, which costs more than a few rows or broken words. */
const SPILL_COST = 5;

interface WordWidths {
  /** For each line. */
  readonly widths: readonly (readonly number[])[];
  readonly unbreakable: number;
  readonly least: number;
}

/** A label, and how well it wraps to each width. */
export class MeasuredLabel {
  /** Its width without wrapping. */
  readonly natural: number;
  /** Measured on first use, since a label that fits on its lines never needs it. */
  private measured: WordWidths | undefined = undefined;
  private spilled: number | undefined = undefined;

  constructor(
    private readonly label: Label,
    private readonly breaks = AT_JOINTS,
  ) {
    this.natural = widestLine(label);
  }

  /** The width of its longest piece that cannot be broken. */
  get unbreakable(): number {
    return this.words.unbreakable;
  }

  /** With less room than this, it runs past lifelines. */
  get least(): number {
    return this.words.least;
  }

  private get words(): WordWidths {
    return (this.measured ??= measureWords(this.label, this.natural, this.breaks));
  }

  /** Its lines in `room` cells. */
  wrap(room: number): Label {
    return room >= this.natural ? this.label : wrapLines(this.label, Math.max(1, room), this.breaks.atHumps);
  }

  /** Roughly the rows that it takes in `room` cells, plus the costs above. Much quicker than wrapping. */
  cost(room: number): number {
    return this.costFrom(room).cost;
  }

  /** The cost in `room` cells or past their ends, and the least room in which the cost may differ. */
  costFrom(room: number): { cost: number; until: number } {
    const { least } = this;
    this.spilled ??= this.confinedCost(Math.max(least, SPILL_WIDTH)).cost + SPILL_COST;
    if (room < least) return { cost: this.spilled, until: least };
    const confined = this.confinedCost(room);
    confined.cost = Math.min(confined.cost, this.spilled);
    return confined;
  }

  /** As `costFrom`, for a text that must stay within `room`. */
  confinedCost(room: number): { cost: number; until: number } {
    let rows = 0;
    let breaks = 0;
    let until = Math.max(room, this.natural) + 1;
    for (const widths of this.words.widths) {
      let used = room;
      for (let word = 0; word < widths.length; word++) {
        const width = widths[word];
        if (used + 1 + width <= room) used += 1 + width;
        else if (width > room) {
          rows += Math.ceil(width / room);
          breaks++;
          used = room >> 1;
          until = room + 1;
        } else {
          rows++;
          if (word > 0) until = Math.min(until, used + 1 + width);
          used = width;
        }
      }
    }
    return { cost: rowsCost(rows) + breaks * BREAK_COST, until: toInt32(until) };
  }
}

/** Rows to the power 1.25, so that one tall text counts for more than the same rows spread over several. */
export function rowsCost(rows: number): number {
  return rows * Math.sqrt(Math.sqrt(rows));
}

function measureWords(label: Label, natural: number, { shortWord, atHumps }: WordBreaks): WordWidths {
  const widths: number[][] = [];
  let unbreakable = 0;
  for (const line of label) {
    const isSimple = isOneCellEach(line);
    const ofLine: number[] = [];
    for (const word of wordsOf(line)) {
      const width = isSimple ? word.length : displayWidth(word);
      if (width <= shortWord) unbreakable = Math.max(unbreakable, width);
      else if (width > unbreakable)
        unbreakable = Math.max(unbreakable, widestLine(wrapLine(word, 1, atHumps)));
      ofLine.push(width);
    }
    widths.push(ofLine);
  }
  return {
    widths,
    unbreakable,
    least: Math.max(unbreakable, Math.min(NARROW_COLUMN, Math.ceil(natural / STRIP_LINES))),
  };
}
