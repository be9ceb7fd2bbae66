// The pieces of track that a rule is made of, and the ways to join them.
import { displayWidth } from '../../grid/width.js';
import { type Box, placeBox } from '../../scene/box.js';
import { pathThrough, textAt } from '../../scene/parts.js';
import type { Scene, Style } from '../../scene/scene.js';
import { pointsFrom } from '../../scene/vector/vectors.js';
import { maxOf, sumOf } from '../../support/collections.js';

/** A train enters at (0, 0) and leaves at (`length`, `drop`). Pieces in a row share those cells. */
export interface Piece {
  readonly length: number;
  readonly drop: number;
  /** The rows that it takes above and below the entry. */
  readonly above: number;
  readonly below: number;
  readonly draw: (x: number, y: number) => void;
}

export class Tracks {
  /** `lead` is the straight run before and after each box or turn. SVG curves within it. */
  constructor(
    private readonly scene: Scene,
    readonly lead: number,
    private readonly style: Style,
  ) {}

  /** A line through pairs of x and y, counted from a point. */
  line(x: number, y: number, numbers: readonly number[], hasArrow = false): void {
    const points = pointsFrom({ x, y }, numbers);
    if (points.length === 2 && points[0].x === points[1].x) return;
    const path = pathThrough(points, 'solid', 0, this.style);
    if (hasArrow) path.end = 'arrow';
    this.scene.paths.push(path);
  }

  station(box: Box): Piece {
    const { lead } = this;
    const { width, height } = box;
    const [length, above] = [width - 1 + 2 * lead, (height - 1) >> 1];
    const draw = (x: number, y: number): void => {
      placeBox(this.scene, box, { x: x + lead, y: y - above, width, height });
      this.line(x, y, [0, 0, lead, 0]);
      this.line(x, y, [length - lead, 0, length, 0]);
    };
    return { length, drop: 0, above, below: height - 1 - above, draw };
  }

  row(pieces: readonly Piece[]): Piece {
    let [length, drop, above, below] = [0, 0, 0, 0];
    for (const piece of pieces) {
      [above, below] = [Math.max(above, piece.above - drop), Math.max(below, drop + piece.below)];
      [length, drop] = [length + piece.length, drop + piece.drop];
    }
    const draw = (x: number, y: number): void => {
      for (const piece of pieces) {
        piece.draw(x, y);
        [x, y] = [x + piece.length, y + piece.drop];
      }
    };
    return { length, drop, above, below, draw };
  }

  /** Alternatives, one below another. The first is on the main line. */
  fork(pieces: readonly Piece[]): Piece {
    const { lead } = this;
    const [{ drop, above }] = pieces;
    const { length, rows, below } = this.stack(pieces, 0);
    const draw = (x: number, y: number): void =>
      pieces.forEach((piece, index) => {
        const [top, bottom] = [rows[index], rows[index] + piece.drop];
        const [end, right] = [2 * lead + piece.length, length - lead];
        piece.draw(x + 2 * lead, y + top);
        this.line(x, y, [0, 0, ...(index ? [lead, 0, lead, top] : []), 2 * lead, top]);
        this.line(x, y, [end, bottom, ...(index ? [right, bottom, right, drop] : []), length, drop]);
      });
    return { length, drop, above, below, draw };
  }

  /** The rows of a long sequence, each with a track back to the start of the next. */
  fold(pieces: readonly Piece[]): Piece {
    const { lead } = this;
    const { length, rows, below } = this.stack(pieces, 1);
    const draw = (x: number, y: number): void =>
      pieces.forEach((piece, index) => {
        const [end, exit] = [2 * lead + piece.length, rows[index] + piece.drop];
        const [right, back] = [length - lead, rows[index] + piece.below + 1];
        piece.draw(x + 2 * lead, y + rows[index]);
        if (index === 0) this.line(x, y, [0, 0, 2 * lead, 0]);
        if (index + 1 === pieces.length) return this.line(x, y, [end, exit, length, exit]);
        this.line(x, y, [end, exit, right, exit, right, back, length >> 1, back], true);
        this.line(x, y, [length >> 1, back, lead, back, lead, rows[index + 1], 2 * lead, rows[index + 1]]);
      });
    return {
      length,
      drop: rows[rows.length - 1] + pieces[pieces.length - 1].drop,
      above: pieces[0].above,
      below,
      draw,
    };
  }

  /** Short alternatives side by side, which a train passes from top to bottom. */
  comb(boxes: readonly Box[]): Piece {
    const { lead } = this;
    const length = sumOf(boxes, ({ width }) => width + lead) + lead - 1;
    const drop = maxOf(boxes, ({ height }) => height) + 1;
    const draw = (x: number, y: number): void => {
      let left = lead;
      boxes.forEach((box, index) => {
        const { width, height } = box;
        const middle = left + ((width - 1) >> 1);
        placeBox(this.scene, box, { x: x + left, y: y + 1, width, height });
        this.line(x, y, [index + 1 < boxes.length ? middle - lead : 0, 0, middle, 0, middle, 1]);
        this.line(x, y, [middle, height, middle, drop, index > 0 ? middle + lead : length, drop]);
        left += width + lead;
      });
    };
    return { length, drop, above: 0, below: drop, draw };
  }

  /** A track above that passes the piece by. */
  bypass(piece: Piece): Piece {
    const { lead } = this;
    const { length, drop, draw } = this.padded(piece, 0);
    const [top, right] = [-piece.above - 1, length - lead];
    return {
      ...piece,
      length,
      above: -top,
      draw: (x, y) => {
        draw(x, y);
        this.line(x, y, [0, 0, lead, 0, lead, top, length >> 1, top], true);
        this.line(x, y, [length >> 1, top, right, top, right, drop, length, drop]);
      },
    };
  }

  /** A track below that leads back, and under it the number of times, if any. */
  loop(piece: Piece, times: string): Piece {
    const { lead } = this;
    const { length, drop, draw } = this.padded(piece, displayWidth(times) + 1);
    const [back, right] = [piece.below + 1, length - lead];
    return {
      ...piece,
      length,
      below: times ? back + 1 : back,
      draw: (x, y) => {
        draw(x, y);
        this.line(x, y, [right - lead, drop, right, drop, right, back, length >> 1, back], true);
        this.line(x, y, [length >> 1, back, lead, back, lead, 0, 2 * lead, 0]);
        if (times)
          this.scene.texts.push(
            textAt(x + ((length + 1 - displayWidth(times)) >> 1), y + back + 1, times, 'middle'),
          );
      },
    };
  }

  /** With straight track at both ends, for a turn to branch from. */
  private padded(piece: Piece, leastLength: number): Piece {
    const length = Math.max(piece.length + 4 * this.lead, leastLength);
    const left = (length - piece.length) >> 1;
    const draw = (x: number, y: number): void => {
      piece.draw(x + left, y);
      this.line(x, y, [0, 0, left, 0]);
      this.line(x, y, [left + piece.length, piece.drop, length, piece.drop]);
    };
    return { ...piece, length, draw };
  }

  /** The row of each piece's entry, with `gap` rows between pieces, and room for a turn on both sides. */
  private stack(pieces: readonly Piece[], gap: number): { length: number; rows: number[]; below: number } {
    let below = -pieces[0].above - 1 - gap;
    const rows = pieces.map((piece) => {
      const row = below + 1 + gap + piece.above;
      below = row + piece.below;
      return row;
    });
    return { length: maxOf(pieces, ({ length }) => length) + 4 * this.lead, rows, below };
  }
}
