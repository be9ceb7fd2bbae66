import fc from 'fast-check';
import { DOWN, LEFT, RIGHT, strokeGlyph, UP } from '../../src/grid/strokes.js';

const HALF_LINES = { [UP]: '╵', [DOWN]: '╷', [LEFT]: '╴', [RIGHT]: '╶' };
const asciiPost = (arms) => (arms === (UP | DOWN) ? '|' : arms === (LEFT | RIGHT) ? '-' : arms ? '+' : ' ');

/** How the point is drawn at which walls may meet, and the walls across and down. */
const STYLES = [
  [() => '+', '-', '|'],
  [asciiPost, '-', '|'],
  [(arms) => strokeGlyph(arms, 'single'), '─', '│'],
  [(arms) => HALF_LINES[arms] ?? strokeGlyph(arms, 'single'), '─', '│'],
  [(arms) => strokeGlyph(arms, 'double'), '═', '║'],
];

function draw({ columns, rows, width, style: [post, across, down], inner, doors, marks }) {
  const stands = (isOuter) => (isOuter ? !doors.next().value : inner.next().value);
  const grid = (height, length, isOuter) =>
    Array.from({ length: height }, (_, y) => Array.from({ length }, (_, x) => stands(isOuter(x, y))));
  const floors = grid(rows + 1, columns, (_, y) => y === 0 || y === rows);
  const walls = grid(rows, columns + 1, (x) => x === 0 || x === columns);
  const armsAt = (x, y) =>
    (walls[y - 1]?.[x] ? UP : 0) |
    (walls[y]?.[x] ? DOWN : 0) |
    (floors[y][x - 1] ? LEFT : 0) |
    (floors[y][x] ? RIGHT : 0);
  const cell = () =>
    marks
      .next()
      .value.padStart((width + 1) >> 1)
      .padEnd(width);
  return floors
    .flatMap((floor, y) => [
      floor.map((isThere, x) => post(armsAt(x, y)) + (isThere ? across : ' ').repeat(width)).join('') +
        post(armsAt(columns, y)),
      ...(y < rows
        ? [walls[y].map((isThere, x) => (isThere ? down : ' ') + (x < columns ? cell() : '')).join('')]
        : []),
    ])
    .map((line) => line.trimEnd());
}

const oneIn = (count) => fc.noBias(fc.nat(count - 1)).map((draw) => draw === 0);

/** A grid of equal cells with any of its inner walls, a few doors in the outer ones, and some marks in the cells. */
export const maze = fc
  .record({
    columns: fc.integer({ min: 3, max: 9 }),
    rows: fc.integer({ min: 3, max: 7 }),
    width: fc.integer({ min: 1, max: 5 }),
    style: fc.constantFrom(...STYLES),
    inner: fc.infiniteStream(oneIn(2)),
    doors: fc.infiniteStream(oneIn(12)),
    marks: fc.infiniteStream(fc.constantFrom(...' '.repeat(12), 'S', 'E', '7', '*', '.')),
  })
  .map(draw);
