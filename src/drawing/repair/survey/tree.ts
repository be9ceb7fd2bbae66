// Most drawings in documents are trees of files, in which the whole reading would find nothing.

//  src/
//  ├── cli/
//  │   └── main.ts   # a comment
/** The lines that lead to an entry, and its branch. */
const TRUNK = /^(?:[ \u00a0]|│(?![^ \u00a0]))*(?:[├└]─{1,4}(?=[ \w]))?/;

/** In the rest of a row: a stroke, a head that points up or down, a `+` or a mark that touches a line, or a tab. */
const MAY_BE_DRAWN =
  /[\u2500-\u257f|▲△▴↑⇑^▼▽▾↓⇓↕\t]|(?<![^ =+-])[vV](?![^ =+-])|\+[^\w ]|[^\w ]\+|[-=][/\\()◆◇○●×*.':#]|[/\\()◆◇○●×*.':#][-=]/;

/** A quick test for a tree whose lines are all whole, and beside which nothing is drawn. */
export function isPlainTree(lines: readonly string[]): boolean {
  let above = '';
  return lines.every((line) => {
    const trunk = TRUNK.exec(line)?.[0] ?? '';
    const isSound = !MAY_BE_DRAWN.test(line.slice(trunk.length)) && fitsUnder(above, trunk);
    above = trunk;
    return isSound;
  });
}

/** Whether each upright line is joined, unless the tree starts here. A branch may end the entries of its depth. */
function fitsUnder(above: string, below: string): boolean {
  if (above === below && !above.includes('└')) return true;
  const isFirst = above.trim() === '';
  for (let at = 0; at < above.length || at < below.length; at++) {
    const upper = above.charAt(at);
    const lower = below.charAt(at);
    const goesOn = lower === '│' || lower === '├' || lower === '└';
    if (lower === '│' && upper !== '│' && upper !== '├' && !isFirst) return false;
    if (!goesOn && (upper === '│' || (upper === '├' && below.trimEnd().length > at))) return false;
  }
  return true;
}
