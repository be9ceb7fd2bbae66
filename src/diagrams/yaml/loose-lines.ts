/** A bracket or a quote that starts a value. */
const OPENER =
  /^[ \t]*(?:- +){0,100}(?:[^\s#"'[{](?:[^\n:]|:(?=\S)){0,1000}:[ \t]+|["'][^\n"']*["']:[ \t]+)?(?:&\S+ +)?(?=["'[{])/gm;
const PIECE =
  /"(?:[^"\\]|\\[^]){0,10000}"|'(?:[^']|''){0,10000}'|(?<=\s)#.*|[^\s,:[\]{}](?:[^\s,:[\]{}]| +(?=["'])){0,1000}|[^]/y;

/**
 * Mermaid lets a value in brackets or quotes go on at any indent, and YAML does not. This puts each such value on one
 * line, without its comments, and keeps every offset.
 */
export function withValuesJoined(text: string): string {
  let [joined, done] = ['', 0];
  for (const { 0: lead, index } of text.matchAll(OPENER)) {
    if (index < done) continue;
    let [value, depth] = ['', 0];
    PIECE.lastIndex = index + lead.length;
    do {
      const piece = PIECE.exec(text)?.[0];
      if (piece === undefined) return joined + text.slice(done);
      if (piece === '[' || piece === '{') depth++;
      else if (piece === ']' || piece === '}') depth--;
      value += piece.startsWith('#') ? ' '.repeat(piece.length) : piece.replaceAll('\n', ' ');
    } while (depth > 0);
    joined += text.slice(done, index) + lead + value;
    done = PIECE.lastIndex;
  }
  return joined + text.slice(done);
}
