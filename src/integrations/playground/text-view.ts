import { displayWidth, graphemes } from '../../grid/width.js';
import { element } from './dom.js';

/** What a monospace font may lack, and so take from a font of another width. */
const FOREIGN = /([^\0-\u052f\u2500-\u259f]+)/;
/** Scripts whose letters join or run leftward, and so cannot be set one by one. */
const JOINED = /[\u0590-\u109f]/;
/** Past this, an element for each character would make the page slow. */
const MOST_FITTED = 200_000;

const DIFF_TAGS = new Map([
  ['+', 'ins'],
  ['-', 'del'],
]);

/** Gives each character the cells that it has in a terminal, so that walls stay straight. */
export function inCells(text: string): (Node | string)[] {
  if (text.length > MOST_FITTED) return [text];
  return text.split(FOREIGN).flatMap<Node | string>((run, index) => {
    if (index % 2 === 0 || JOINED.test(run)) return run;
    return graphemes(run).map((character) => {
      const cells = element('span', 'cells', [character]);
      cells.style.width = `${displayWidth(character)}ch`;
      return cells;
    });
  });
}

export function diffNodes(lines: readonly string[] | undefined): (Node | string)[] {
  if (!lines) return ['Too many lines changed for a diff.'];
  if (lines.length === 0) return ['Nothing to repair.'];
  return lines.flatMap((line) => {
    if (line.startsWith('@')) return [element('span', 'hunk', [line]), '\n'];
    return [element(DIFF_TAGS.get(line[0]) ?? 'span', '', inCells(`${line[0]} ${line.slice(1)}`)), '\n'];
  });
}
