import { wrapLine } from '../../grid/wrap.js';
import { type Box, measureBox } from '../../scene/box.js';
import { emptyScene } from '../../scene/geometry.js';
import { shapeAt, textAt } from '../../scene/parts.js';
import type { Scene } from '../../scene/scene.js';
import { sumOf } from '../../support/collections.js';
import type { LayoutOptions } from '../diagram-type.js';
import { type Expression, type Railroad, type Repeat, type Token, isCounted } from './model.js';
import { type Piece, Tracks } from './pieces.js';

/** A box's walls, and the spaces inside them. */
const BOX_PADDING = 4;
const LEAST_WRAP = 8;
/** So many plain alternatives stand side by side, if a row holds enough of them. */
const COMB = { least: 5, leastInRow: 3, longest: 100 };

/** Each rule is its name, and below that its track. */
export function layoutRailroad({ rules, styles }: Railroad, { width, vector = false }: LayoutOptions): Scene {
  const scene = emptyScene();
  const tracks = new Tracks(scene, vector ? 2 : 1, styles.track);
  const { lead } = tracks;
  /** What the turns on both sides of a piece take. */
  const turns = 4 * lead;

  function boxOf({ kind, text }: Token, room: number): Box {
    const outline = kind !== 'terminal' ? 'rectangle' : vector ? 'stadium' : 'rounded';
    const line = kind === 'special' ? 'dotted' : 'solid';
    const wrap = Math.max(LEAST_WRAP, room + 1 - 2 * lead - BOX_PADDING);
    return measureBox({ outline, line, label: wrapLine(text, wrap, true), style: styles[kind] }, Infinity);
  }

  function pieceOf(expression: Expression, room: number): Piece {
    if (isToken(expression)) return tracks.station(boxOf(expression, room));
    if (expression.kind === 'repeat') return repeat(expression, room);
    if (expression.kind === 'choice') return choice(expression.items, room);
    const pieces = flattened(expression.items).map((item) => pieceOf(item, room - turns));
    const whole = tracks.row(pieces);
    if (whole.length <= room) return whole;
    return tracks.fold(inRows(pieces, ({ length }) => length, room - turns).map((row) => tracks.row(row)));
  }

  function choice(items: readonly Expression[], room: number): Piece {
    if (items.length >= COMB.least && items.every(isToken)) {
      const boxes = items.map((item) => boxOf(item, room - turns));
      const longest = Math.min(room, COMB.longest * lead);
      const whole = tracks.comb(boxes);
      if (whole.length <= longest) return whole;
      const rows = inRows(boxes, (box) => box.width + lead, longest - turns - lead + 1);
      if (rows.length * COMB.leastInRow <= boxes.length)
        return tracks.fork(rows.map((row) => tracks.comb(row)));
    }
    return tracks.fork(items.map((item) => pieceOf(item, room - turns)));
  }

  function repeat(expression: Repeat, room: number): Piece {
    const { item, min, max } = expression;
    const times = isCounted(expression)
      ? `${min}${max === min ? '' : max === Infinity ? '+' : `-${max}`} times`
      : '';
    const [loops, isSkipped] = [max > 1 || times !== '', min === 0];
    const piece = pieceOf(item, room - turns * (Number(loops) + Number(isSkipped)));
    const looped = loops ? tracks.loop(piece, times) : piece;
    return isSkipped ? tracks.bypass(looped) : looped;
  }

  let y = 0;
  for (const { name, body } of rules) {
    for (const line of wrapLine(name, width, true))
      scene.texts.push(textAt(0, y++, line, undefined, { ...styles.name, bold: true }, 'text'));
    const piece = pieceOf(body, width - 1 - 2 * lead);
    const end = piece.length + 2 * lead;
    y += piece.above;
    scene.shapes.push(shapeAt(0, y, 1, 1, 'start'), shapeAt(end, y + piece.drop, 1, 1, 'end'));
    tracks.line(0, y, [0, 0, lead, 0]);
    piece.draw(lead, y);
    tracks.line(end, y + piece.drop, [-lead, 0, 0, 0]);
    y += piece.below + 2;
  }
  return scene;
}

function isToken(expression: Expression): expression is Token {
  return 'text' in expression;
}

/** Brackets round a part of a sequence change nothing, so a row may end inside them. */
function flattened(items: readonly Expression[]): Expression[] {
  return items.flatMap((item) => (item.kind === 'sequence' ? flattened(item.items) : item));
}

/** As few rows as the room allows, of about the same length. */
function inRows<Item>(items: readonly Item[], lengthOf: (item: Item) => number, room: number): Item[][] {
  function fill(limit: number): Item[][] {
    const rows: Item[][] = [];
    let used = Infinity;
    for (const item of items) {
      if (used + lengthOf(item) > limit) {
        rows.push([]);
        used = 0;
      }
      rows[rows.length - 1].push(item);
      used += lengthOf(item);
    }
    return rows;
  }
  const fewest = fill(room).length;
  let limit = Math.min(room, Math.ceil(sumOf(items, lengthOf) / fewest));
  while (fill(limit).length > fewest) limit++;
  return fill(limit);
}
