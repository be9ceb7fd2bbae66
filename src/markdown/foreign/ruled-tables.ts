import { displayWidth } from '../../grid/width.js';
import type { Prose } from './prose.js';
import { type ForeignSpan, verbatim } from './span.js';

//  +-----+-----+
//  | a   | b   |
//  +=====+=====+
//  | c   | d   |
//  +     +-----+
const GRID_BORDER = /^\+:?[-=][-=:+]*\+$/;
/** What a grid table has and a drawn box has not: a header's border, colons, or a border that stops at a span. */
const TABLE_BORDER = /^\+[-=+]*[=:][-=:+]*\+$|^[+|].*(?:[^-=+]\+[-=]{2,}\+|\+[-=]{2,}\+[^-=+])/;

/** Grid tables that are straight, and so need nothing. A ragged one is a drawing, for the drawing rules. */
export function* gridTables(prose: Prose): Generator<ForeignSpan> {
  let end = 0;
  for (const start of prose.rulesLike(GRID_BORDER)) {
    if (start < end) continue;
    const rows: string[] = [];
    for (end = start; /^[+|].*[+|]$/.test(prose.textAt(end)); end++) rows.push(prose.textAt(end));
    const isStraight = rows.every((row) => displayWidth(row, 1) === rows[0].length);
    if (isStraight && rows.some((row) => TABLE_BORDER.test(row))) yield verbatim({ start, end });
  }
}

//  ------------------
//  Left      Right
//  --------  --------
//  + a       b
const COLUMN_RULE = /^(?:-{2,}(?: +-{2,})+|={2,}(?: +={2,})+)$/;
const RULE = /^[-=]{2}[-= ]*$/;

/** Pandoc's simple and multiline tables, in which a cell may start with any character. */
export function* dashedTables(prose: Prose): Generator<ForeignSpan> {
  let end = 0;
  for (const line of prose.rulesLike(COLUMN_RULE)) {
    const passage = prose.passageAt(line);
    if (line < end || passage.end === line + 1) continue;
    end = passage.end;
    // A table with a rule on top goes on over blank lines, to the rule at its foot.
    if (RULE.test(prose.textAt(passage.start))) {
      const limit = prose.sectionEnd(line);
      let foot = line + 1;
      while (foot < limit && !RULE.test(prose.textAt(foot))) foot++;
      if (foot < limit) end = Math.max(end, foot + 1);
    }
    yield verbatim({ start: passage.start, end });
  }
}
