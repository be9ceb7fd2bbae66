// Reads the YAML of titles, settings and `@{ … }` with the `yaml` package. Every value is a string, as it is
// written, and nothing is refused. Aliases are never expanded, so a short text cannot grow into a large value.
import type { Document, Scalar } from 'yaml';
import lazy from '../../support/lazy-packages.cjs';
import { MAX_NESTING } from './limits.js';

/** One line that is plain, or quoted with no escape, needs no parser, so most diagrams never load the package. */
const LITERAL = /^(?:"([^"\\\n]*)"|'([^'\n]*)'|(?!["']|[|>][-+\d]{0,2}$)[^\n]*)$/;
/** A backslash that gives no printable character, tab or line end is text, as in `C:\bin` and `\frac`. */
const BACKSLASH = /(\\(?:[nt"\\/\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}))|\\/g;
const LONE_CLOSER = /^(?=[ \t]*["'\]}][ \t,]*$)/gm;
/** No setting has a longer path. A key is repeated in the path of all that it holds, so this bounds the memory. */
const MAX_PATH_LENGTH = 100;
/** Bounds the time, as each token may be an error. Mermaid refuses a source of this many characters. */
export const MAX_TOKENS = 50_000;

/** A scalar in nested maps, and its keys joined by dots. */
export type YamlEntry = [path: string, value: string];

/** The document as far as it is recovered, up to where it gets too long, or too deep for the parser's recursion. */
export function parseYaml(text: string, onLimit?: (offset: number) => never): Document.Parsed {
  const { Composer, Lexer, Parser } = lazy.yaml();
  const parser = new Parser();
  function* tokens(): ReturnType<typeof parser.end> {
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (++count <= MAX_TOKENS && parser.stack.length <= MAX_NESTING) continue;
      onLimit?.(parser.offset);
      break;
    }
    yield* parser.end();
  }
  // The check for duplicate keys takes quadratic time.
  const [document] = new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens(), true);
  return document;
}

/** The value of what is written after a key: plain, quoted, or a `|` or `>` block. */
export function yamlScalar(written: string): string {
  const literal = LITERAL.exec(written.trim());
  if (literal) return literal[1] ?? literal[2] ?? withoutComment(literal[0]);
  const lines = written.split('\n').map((line) => line.trim());
  // Indentation means nothing in a label, so it is made even, and a block's header loses its indicators.
  const text = lines.join('\n ').replace(/^([|>])[-+\d]{0,2}(?![^\n])/, '$1');
  const value = text.trimStart().startsWith('"') ? withTextBackslashes(text) : text;
  const { contents, errors } = parseYaml(`key: ${value}`);
  const { isMap, isScalar } = lazy.yaml();
  const node = errors.length === 0 && isMap(contents) ? contents.items[0].value : undefined;
  if (!isScalar(node) || hasProperties(node)) return invalidScalar(lines.join(' ').trim());
  return /^[|>]/.test(text) ? String(node.value).trim() : String(node.value);
}

/** What YAML takes for a tag or an anchor is meant as text, as in `!important` and `&lt;`. */
function hasProperties({ tag, anchor }: Scalar): boolean {
  return Boolean(tag ?? anchor);
}

function withoutComment(plain: string): string {
  return plain.split(/(?:^|\s)#/, 1)[0].trimEnd();
}

function withTextBackslashes(quoted: string): string {
  return quoted.replace(BACKSLASH, (_, escape?: string) => escape ?? '\\\\');
}

/** `"say "hi""` loses its outer quotes. Any other text that is no scalar, such as `"a" or b`, stays whole. */
function invalidScalar(text: string): string {
  const end = text.lastIndexOf(text[0]) + 1;
  if (!/^["']/.test(text) || end === 1 || !/^(?:$|\s+#)/.test(text.slice(end))) return withoutComment(text);
  const isDouble = text.startsWith('"');
  const type = isDouble ? 'double-quoted-scalar' : 'single-quoted-scalar';
  const source = isDouble ? `${withTextBackslashes(text.slice(0, end - 1))}"` : text.slice(0, end);
  return lazy.yaml().CST.resolveAsScalar({ type, source, offset: 0, indent: 0 }, false, () => undefined)
    .value;
}

/** Whether Mermaid would load it: its reader also refuses unknown tags and aliases, and a key that comes twice. */
export function isYaml(text: string): boolean {
  const { isPair, visit } = lazy.yaml();
  // It also lets the closer of a value on several lines stand at any indent.
  const document = parseYaml(text.replace(LONE_CLOSER, ' '.repeat(MAX_NESTING)));
  let isValid = document.errors.length === 0;
  const anchors = new Set<string | undefined>();
  visit(document, {
    Alias: (_, { source }) => void (isValid &&= anchors.has(source)),
    Scalar(_, { anchor, tag }) {
      anchors.add(anchor);
      isValid &&= !tag?.startsWith('!');
    },
    Collection(_, collection) {
      anchors.add(collection.anchor);
      const keys = collection.items.flatMap((item) => (isPair(item) ? String(item.key) : []));
      isValid &&= new Set(keys).size === keys.length;
    },
  });
  return isValid;
}

/** Undefined unless the whole text is valid YAML. */
export function yamlEntries(text: string): YamlEntry[] | undefined {
  const { isMap, isScalar } = lazy.yaml();
  const { contents, errors, range } = parseYaml(text);
  const entries: YamlEntry[] = [];
  let isValid = errors.length === 0 && range[2] >= text.length;
  function collect(map: Document.Parsed['contents'], prefix: string): void {
    if (!isMap(map) || prefix.length > MAX_PATH_LENGTH) return;
    for (const { key, value } of map.items) {
      // YAML reads `{ size:2 }` as a key without a value.
      if (!value || (isScalar(value) && hasProperties(value))) isValid = false;
      if (!value || !isScalar(key)) continue;
      const path = prefix + String(key.value);
      const written = text.slice(value.range[0], value.range[1]);
      if (isMap(value)) collect(value, `${path}.`);
      else if (written.startsWith('"')) entries.push([path, yamlScalar(written)]);
      else if (written) entries.push([path, isScalar(value) ? String(value.value) : written]);
    }
  }
  collect(contents, '');
  return isValid ? entries : undefined;
}
