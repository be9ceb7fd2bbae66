import fc from 'fast-check';
import { displayWidth, widestLine } from '../../src/grid/width.js';

const STYLES = ['┌┐└┘─│┬', '╔╗╚╝═║╦', '╭╮╰╯─│┬', '┏┓┗┛━┃┳', '++++-|+'];
const WORDS = ['hay', 'barn owl', '- gate', 'v2', '納屋', '🐄 herd', 'a+b', '(north)', 'café', 'x → y'];

const padded = (line, width) => line + ' '.repeat(width - displayWidth(line));

function boxed(lines, spare, style) {
  const [topLeft, topRight, bottomLeft, bottomRight, across, wall] = style;
  const width = widestLine(lines) + spare;
  const border = across.repeat(width + 2);
  const rows = lines.map((line) => `${wall} ${padded(line, width)} ${wall}`);
  return [topLeft + border + topRight, ...rows, bottomLeft + border + bottomRight];
}

function sideBySide(left, right, gap) {
  const width = widestLine(left) + gap;
  const rows = Array.from({ length: Math.max(left.length, right.length) });
  return rows.map((_, row) => (padded(left[row] ?? '', width) + (right[row] ?? '')).trimEnd());
}

function joined(upper, lower, style) {
  const foot = upper.at(-1);
  const head = style[5] === '|' ? 'v' : '▼';
  return [
    ...upper.slice(0, -1),
    foot.slice(0, 3) + style[6] + foot.slice(4),
    `   ${style[5]}`,
    `   ${head}`,
    ...lower,
  ];
}

function drawingIn(style) {
  const box = (content) => fc.tuple(content, fc.nat(4)).map(([lines, spare]) => boxed(lines, spare, style));
  const leaf = box(fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }));
  const arranged = (part) =>
    fc.oneof(
      part,
      fc.tuple(part, part, fc.integer({ min: 1, max: 5 })).map((parts) => sideBySide(...parts)),
      fc.tuple(part, part).map(([upper, lower]) => joined(upper, lower, style)),
    );
  return arranged(fc.oneof(leaf, box(arranged(leaf))));
}

/** Sound boxes in one style: nested, side by side, or joined by an arrow. */
export const soundDrawing = fc.constantFrom(...STYLES).chain(drawingIn);

/** A sound drawing, and the same with the padding after some labels miscounted. */
export const miscountedDrawing = fc
  .tuple(soundDrawing, fc.infiniteStream(fc.constantFrom(0, 0, 0, -2, -1, 1, 2)))
  .map(([sound, errors]) => ({
    sound,
    ragged: sound.map((line) =>
      line.replace(/(?<=[\p{L}\p{N})]) {3,}(?=[│║┃|])/gu, (pad) =>
        ' '.repeat(pad.length + errors.next().value),
      ),
    ),
  }));

/** A sound drawing, and the same with the end of one row pushed far to the right. */
export const shovedDrawing = fc
  .tuple(soundDrawing, fc.nat(999), fc.integer({ min: 7, max: 40 }))
  .map(([sound, pick, distance]) => {
    const text = sound.join('\n');
    const gaps = [...text.matchAll(/(?<=[│║┃|].*) (?=[│║┃|])/g)];
    const { index } = gaps[pick % gaps.length];
    return { sound, ragged: (text.slice(0, index) + ' '.repeat(distance) + text.slice(index)).split('\n') };
  });

const CLUTTER = [...'┌┐└┘├┤┬┴┼││──  ++||--▼↓v→>ab納\t\u0301\u200b.█╔║'];

/** A sound drawing with some characters put in, taken out or replaced. */
export const mangledDrawing = fc
  .tuple(
    soundDrawing,
    fc.array(fc.tuple(fc.nat(999), fc.nat(99), fc.nat(2), fc.constantFrom('', ...CLUTTER)), { maxLength: 8 }),
  )
  .map(([sound, edits]) => {
    const rows = sound.map((line) => [...line]);
    for (const [row, column, removed, added] of edits) {
      const cells = rows[row % rows.length];
      cells.splice(column % (cells.length + 1), removed, added);
    }
    return rows.map((cells) => cells.join(''));
  });

export const clutter = fc.array(
  fc.array(fc.constantFrom(...CLUTTER), { maxLength: 14 }).map((cells) => cells.join('')),
  { maxLength: 8 },
);
