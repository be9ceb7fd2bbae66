import { stripVTControlCharacters } from 'node:util';
import { displayWidth, graphemes } from '../../grid/width.js';

const CSI = '\x1b[';
/** The terminal shows all between these at once, and no cursor runs over it. No mode outlasts a write. */
const BEGIN = `${CSI}?2026h${CSI}?25l`;
const END = `${CSI}?25h${CSI}?2026l`;
const [NO_WRAP, WRAP] = [`${CSI}?7l`, `${CSI}?7h`];
const ERASE_RIGHT = `${CSI}K`;
const ERASE_BELOW = `${CSI}J`;
/** Erasing downward from the top left corner would make tmux copy the screen to its scrollback. */
const ERASE_FROM_HERE = `${ERASE_RIGHT}\n${ERASE_BELOW}${CSI}A`;
// eslint-disable-next-line no-control-regex
const STYLE = /(\x1b\[[\d;]*m)/;

interface Size {
  columns: number;
  rows: number;
}

function widthOf(row: string): number {
  return displayWidth(stripVTControlCharacters(row));
}

/** The row's first cells, and all its changes of style. */
function clip(row: string, columns: number): string {
  if (widthOf(row) <= columns) return row;
  let used = 0;
  const fits = (character: string): boolean => (used += displayWidth(character)) <= columns;
  return row
    .split(STYLE)
    .map((part, index) => (index % 2 === 1 ? part : graphemes(part).filter(fits).join('')))
    .join('');
}

/** Most terminals wrap their rows again when they get narrower. These cut them. */
function cutsRows(): boolean {
  const { TERM, TMUX, XTERM_VERSION } = process.env;
  return TERM === 'linux' || (XTERM_VERSION !== undefined && TMUX === undefined);
}

/**
 * The last rows of a terminal, which are written over again and again. Each method gives the text of one write.
 * A row that has scrolled off cannot be taken back, so the region always fits the screen, with the cursor below it.
 */
export class LiveRegion {
  private shown: string[] = [];

  constructor(private readonly terminal: Size) {}

  /** Shows these lines for now: their end, if they are too many. */
  show(text: string): string {
    const { columns, rows } = this.size();
    const all = text.split('\n').slice(0, -1);
    const next = all.slice(Math.max(0, all.length - (rows - 1))).map((row) => clip(row, columns));
    if (next.join('\n') === this.shown.join('\n')) return '';
    return this.overwrite(next, next, '');
  }

  /** Puts this text in the region's place for good. */
  replace(text: string): string {
    if (this.shown.length === 0) return text;
    const rows = text.split('\n', this.shown.length + 1).slice(0, -1);
    const { columns } = this.size();
    // A tab leaves the cells that it skips as they were, and a long row must wrap.
    const odd = rows.findIndex((row) => row.includes('\t') || widthOf(row) > columns);
    const plain = odd < 0 ? rows : rows.slice(0, odd);
    return this.overwrite(plain, [], text.slice(plain.reduce((length, row) => length + row.length + 1, 0)));
  }

  /** A terminal that does not know its size says 0. */
  private size(): Size {
    return { columns: this.terminal.columns || 80, rows: this.terminal.rows || 24 };
  }

  private overwrite(rows: readonly string[], shown: string[], rest: string): string {
    const { columns } = this.size();
    const heightOf = (row: string): number => (cutsRows() ? 1 : Math.ceil(widthOf(row) / columns) || 1);
    const height = this.shown.reduce((sum, row) => sum + heightOf(row), 0);
    // Rows that a resize has wrapped would stay joined under the new text.
    const mustErase = rows.length === 0 || height > this.shown.length;
    const toTop = height === 0 ? '\r' : `\r${CSI}${height}A${mustErase ? ERASE_FROM_HERE : ''}`;
    // In the last column, erasing would take the character just written.
    const body = rows.map((row) => `${row}${widthOf(row) < columns ? ERASE_RIGHT : ''}\n`).join('');
    this.shown = shown;
    return BEGIN + toTop + (body && NO_WRAP + body + WRAP + ERASE_BELOW) + rest + END;
  }
}
