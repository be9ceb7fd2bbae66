import { LETTER } from '../../../support/letter.js';

const ESCAPE_OR_MARKS = /\\[*_`\\]|\*+|_+/g;

/** Drops the `*` and `_` that pair up as emphasis. `a * b`, `*.ts` and `snake_case` keep theirs. */
export function withoutEmphasis(text: string): string {
  const pieces: string[] = [];
  const open = new Map<string, number>();
  let end = 0;
  for (const { 0: marks, index } of text.matchAll(ESCAPE_OR_MARKS)) {
    pieces.push(text.slice(end, index));
    end = index + marks.length;
    const [before, after] = [text[index - 1] ?? ' ', text[end] ?? ' '];
    const opener = open.get(marks);
    if (marks.startsWith('\\')) pieces.push(marks[1]);
    else if (opener !== undefined && flanks(marks, before, after)) {
      pieces[opener] = '';
      open.delete(marks);
    } else {
      if (marks.length <= 3 && flanks(marks, after, before)) open.set(marks, pieces.length);
      pieces.push(marks);
    }
  }
  return pieces.join('') + text.slice(end);
}

/** Whether marks can bound emphasis that lies on their `inner` side. */
function flanks(marks: string, inner: string, outer: string): boolean {
  if (/\s/.test(inner)) return false;
  return !LETTER().test(outer) || (marks.startsWith('*') && LETTER().test(inner));
}
