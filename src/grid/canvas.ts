import { stringOf } from '../support/code-units.js';
import { junctionCode } from './junctions.js';
import { type Arms, HORIZONTAL, STROKE_STYLES, type StrokeStyle, VERTICAL } from './strokes.js';
import { graphemeWidth, graphemes, isOneCellEach } from './width.js';

/** Two owners wanted one cell: always a bug in a layout. */
export class CollisionError extends Error {}

/** Who paints, and with what. Strokes of one owner join; strokes of two may only cross. */
export class Pen {
  readonly style: number;

  /** `ink` is an index into the painter's colours; 0 is none. */
  constructor(
    readonly owner: number,
    readonly stroke: StrokeStyle,
    readonly ink: number,
  ) {
    this.style = STROKE_STYLES.indexOf(stroke);
  }
}

/** Cells of a row that follow one another, and share an ink. */
export interface Run {
  readonly text: string;
  readonly ink: number;
}

const NOBODY = 0;
const SPACE = 32;
const NEWLINE = 10;
/** Stands in `codes` for a cell that adds no text, such as the second of a wide character. */
const SKIPPED = 1;
/** Stands in `codes` for a character that is kept in `clusters`, as one code unit cannot hold it. */
const CLUSTER = 2;

// A cell's state is its arms, then 3 bits for the style of each axis, then at a crossing the arms of the later stroke.
const ARMS = 0xf;
const [VERTICAL_STYLE, HORIZONTAL_STYLE, CROSSING] = [4, 7, 10];
/** The cell holds text or a fixed glyph, which no stroke changes. */
const FIXED = 1 << 14;

const BYTES_PER_CELL = 10;
const LARGEST_SPARE = 1 << 20;
/** The memory of a finished canvas, for the next: clearing it takes a tenth of the time of asking for more. */
let spare: ArrayBuffer | undefined;

function blankMemory(bytes: number): ArrayBuffer {
  if (!spare || spare.byteLength < bytes) return new ArrayBuffer(bytes);
  const memory = spare;
  spare = undefined;
  new Uint8Array(memory, 0, bytes).fill(0);
  return memory;
}

/** A grid of cells that knows each cell's owner, and refuses to paint over another's. */
export class Canvas {
  private readonly memory: ArrayBuffer;
  private readonly owners: Int32Array;
  /** What each cell shows. */
  private readonly codes: Uint16Array;
  private readonly states: Uint16Array;
  private readonly inks: Uint16Array;
  private readonly clusters = new Map<number, string>();
  /** The cells of a row, and one more for its line end. */
  private readonly stride: number;
  private readonly origin: number;
  /** Whether any cell may hold `SKIPPED` or `CLUSTER`. */
  private hasStandIns = false;

  /** Covers this rectangle of the plane. */
  constructor(
    { x, y, width, height }: { x: number; y: number; width: number; height: number },
    private readonly ascii: boolean,
  ) {
    this.stride = (width + 1) | 0;
    this.origin = (y * this.stride + x) | 0;
    const cells = this.stride * height;
    this.memory = blankMemory(BYTES_PER_CELL * cells);
    this.owners = new Int32Array(this.memory, 0, cells);
    this.codes = new Uint16Array(this.memory, 4 * cells, cells).fill(SPACE);
    this.states = new Uint16Array(this.memory, 6 * cells, cells);
    this.inks = new Uint16Array(this.memory, 8 * cells, cells);
  }

  /** Keeps empty cells of a row for text: no other owner's stroke may enter them. */
  reserve(x: number, y: number, pen: Pen, length: number): void {
    const first = this.cellAt(x, y);
    for (let cell = first; cell < first + length; cell++) this.claim(cell, pen);
  }

  put(x: number, y: number, glyph: string, pen: Pen): void {
    const cell = this.cellAt(x, y);
    const code = glyph.charCodeAt(0);
    this.claim(cell, pen);
    if (this.states[cell] & FIXED && this.codes[cell] !== code) throw this.collision(cell);
    this.states[cell] |= FIXED;
    this.codes[cell] = code;
  }

  /** Paints `length` cells alike: downward if the arms are `VERTICAL`, and else to the right. */
  stroke(x: number, y: number, arms: Arms, pen: Pen, length = 1): void {
    const { owners, states, codes, inks } = this;
    const { owner, ink, style } = pen;
    const step = arms === VERTICAL ? this.stride : 1;
    // Most cells are empty, so their new state is worked out once.
    const state = withArms(0, arms, style);
    const code = this.codeOf(state);
    for (let cell = this.cellAt(x, y), left = length; left > 0; left--, cell += step) {
      if (owners[cell] === NOBODY && states[cell] === 0) {
        owners[cell] = owner;
        inks[cell] = ink;
        states[cell] = state;
        codes[cell] = code;
      } else this.strokeOver(cell, arms, pen);
    }
  }

  /** Ends a line on whatever is there: a stroke gains a tee, and a fixed glyph stays. */
  join(x: number, y: number, arm: Arms, pen: Pen): void {
    const cell = this.cellAt(x, y);
    if (this.owners[cell] === NOBODY) this.claim(cell, pen);
    if (!(this.states[cell] & FIXED)) this.addArms(cell, arm, pen);
  }

  /** Text takes empty and reserved cells; with `overLine`, also cells of a plain straight line. */
  write(x: number, y: number, text: string, ink: number, overLine: boolean): void {
    const cell = this.cellAt(x, y);
    if (!isOneCellEach(text)) return this.writeGraphemes(cell, text, ink, overLine);
    for (let at = 0; at < text.length; at++) this.type(cell + at, text.charCodeAt(at), ink, overLine);
  }

  inkAt(x: number, y: number): number {
    return this.inks[this.cellAt(x, y)];
  }

  /** The rows without trailing spaces, as lines. Call it last: the canvas then gives up its memory. */
  finish(): string {
    const text = this.plainRows();
    this.release();
    return text;
  }

  /** Like `finish`, with each row cut into runs. */
  finishInRuns(): Run[][] {
    const { codes, inks, stride } = this;
    const rows: Run[][] = [];
    for (let start = 0; start < codes.length; start += stride) {
      const end = this.rowEnd(start);
      const row: Run[] = [];
      for (let from = start, to = start; from < end; from = to) {
        while (to < end && inks[to] === inks[from]) to++;
        row.push({ text: this.takeText(from, to), ink: inks[from] });
      }
      rows.push(row);
    }
    this.release();
    return rows;
  }

  private release(): void {
    if (this.memory.byteLength <= LARGEST_SPARE) spare = this.memory;
  }

  /** The rows are moved together, and read as one text. */
  private plainRows(): string {
    const { codes, stride } = this;
    let length = 0;
    for (let start = 0; start < codes.length; start += stride) {
      const end = this.rowEnd(start);
      // `clusters` is keyed by cell, so rows must not move if there may be any.
      if (this.hasStandIns) {
        length = start + stride - 1;
        codes.fill(SKIPPED, end, length);
      } else {
        codes.copyWithin(length, start, end);
        length += end - start;
      }
      codes[length++] = NEWLINE;
    }
    return this.takeText(0, Math.max(0, length - 1));
  }

  /** Where the spaces at the end of a row start. */
  private rowEnd(start: number): number {
    const { codes } = this;
    let end = start + this.stride - 1;
    while (end > start && codes[end - 1] === SPACE) end--;
    return end;
  }

  /** Removes the stand-ins from these cells in place, so they can be read only once. */
  private takeText(start: number, end: number): string {
    const { codes } = this;
    if (!this.hasStandIns) return stringOf(codes.subarray(start, end));
    let text = '';
    let kept = start;
    for (let cell = start; cell < end; cell++) {
      const code = codes[cell];
      if (code > CLUSTER) codes[kept++] = code;
      else if (code === CLUSTER) {
        text += stringOf(codes.subarray(start, kept)) + this.clusters.get(cell);
        kept = start;
      }
    }
    return text + stringOf(codes.subarray(start, kept));
  }

  private cellAt(x: number, y: number): number {
    return (y * this.stride + x - this.origin) | 0;
  }

  /** A grapheme without width shares the cell of the one before it, or at the start, of the one after. */
  private writeGraphemes(first: number, text: string, ink: number, overLine: boolean): void {
    this.hasStandIns = true;
    let cell = first;
    let next = first;
    let character = '';
    for (const grapheme of graphemes(text)) {
      const width = graphemeWidth(grapheme);
      character = width > 0 && next > first ? grapheme : character + grapheme;
      if (width > 0) cell = next;
      else if (next === first) continue;
      for (let part = 0; part < width; part++) this.type(next++, SKIPPED, ink, overLine);
      const code = character.charCodeAt(0);
      const isCluster = character.length > 1 || (code >= 0xd800 && code <= 0xdfff);
      this.codes[cell] = isCluster ? CLUSTER : code;
      if (isCluster) this.clusters.set(cell, character);
    }
  }

  private strokeOver(cell: number, arms: Arms, pen: Pen): void {
    const state = this.states[cell];
    const crosses = (arms === VERTICAL || arms === HORIZONTAL) && (state & ARMS) === (arms ^ ARMS);
    if (state & FIXED) throw this.collision(cell);
    if (crosses && this.owners[cell] !== pen.owner) this.states[cell] |= arms << CROSSING;
    else this.claim(cell, pen);
    this.addArms(cell, arms, pen);
  }

  private type(cell: number, code: number, ink: number, overLine: boolean): void {
    const state = this.states[cell];
    const isStraight = !(state & VERTICAL) || !(state & HORIZONTAL);
    if (state & FIXED || (state & ARMS && !(overLine && isStraight))) throw this.collision(cell);
    this.states[cell] = state | FIXED;
    this.codes[cell] = code;
    this.inks[cell] = ink;
  }

  private claim(cell: number, pen: Pen): void {
    if (this.owners[cell] === NOBODY) {
      this.owners[cell] = pen.owner;
      this.inks[cell] = pen.ink;
    } else if (this.owners[cell] !== pen.owner && !((this.states[cell] >> CROSSING) & ARMS)) {
      throw this.collision(cell);
    }
  }

  private addArms(cell: number, arms: Arms, { style }: Pen): void {
    const state = withArms(this.states[cell], arms, style);
    this.states[cell] = state;
    this.codes[cell] = this.codeOf(state);
  }

  private codeOf(state: number): number {
    // ASCII has only `+` for a junction, so at a crossing one line passes over the other.
    const shown = (this.ascii && (state >> CROSSING) & ARMS) || state & ARMS;
    return junctionCode(shown, (state >> VERTICAL_STYLE) & 7, (state >> HORIZONTAL_STYLE) & 7, this.ascii);
  }

  private collision(cell: number): CollisionError {
    const [row, column] = [Math.floor(cell / this.stride), cell % this.stride];
    return new CollisionError(`two parts of the drawing overlap at row ${row + 1}, column ${column + 1}`);
  }
}

/** The first stroke along each axis decides its style. */
function withArms(state: number, arms: Arms, style: number): number {
  const vertical = arms & VERTICAL && !(state & VERTICAL) ? style << VERTICAL_STYLE : 0;
  const horizontal = arms & HORIZONTAL && !(state & HORIZONTAL) ? style << HORIZONTAL_STYLE : 0;
  return state | arms | vertical | horizontal;
}
