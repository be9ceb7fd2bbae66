import { append } from '../../support/collections.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, isVerbatimName } from './span.js';

//  {% name %} … {% endname %}, {% /name %} or {% end %}     Liquid, Jinja, Markdoc, Tera
//  {{< name >}} … {{< /name >}}, also with {{% and %}}      Hugo
//  {{#name}} … {{/name}}    {#name} or {name} … {/name}     Handlebars, Svelte, Smarty
//  {{ range }} … {{ end }}    <% if %> … <% end %>          Go, ERB, EJS
//  {::name} … {:/name}    [name] … [/name]                  kramdown, shortcodes
//  \begin{name} … \end{name}                                TeX
const TAG = new RegExp(
  [
    String.raw`(?<family>\{%|\{\{[<%]?|<%)[-+~=]?\s{0,80}(?<sigil>[#^/]?)[>*]? ?(?<name>\w[\w./:-]{0,80}|\})`,
    String.raw`(?<bracket>[{[])(?:::|#|:?(?<slash>/))?(?<word>[a-zA-Z][\w-]{0,40})(?=[ =}]|\](?![([]))`,
    String.raw`\\(?<tex>begin|end)\{(?<environment>[\w*]{1,40})\}`,
  ].join('|'),
  'g',
);

/** A quick test: no pair is closed without one of these. */
const HINTS = ['{%', '{{', '{/', '{:/', '[/', '<%', '\\end{'];

/** Where a bare `end` closes a block, the words that open one. */
const OPENS_BLOCK = /^(?:if|unless|for|while|case|range|with|block|define)$/;
const RUBY_OR_SCRIPT_BLOCK = /(?:\bdo(?: *\|[^|]*\|)?|\{) *-?%>/;
const BRANCH = /^(?:else|elif|elsif|elseif|when)$/;
const MAX_TAG_LENGTH = 500;

interface Tag {
  token: Token;
  /** A closer pairs with the last opener that has its first key; if there is none, it tries the next. */
  keys: string[];
  closes: boolean;
  isVerbatim: boolean;
}

/** The text between paired tags, whatever their name: a site generator takes it before Markdown sees it. */
export function* templateSpans(prose: Prose): Generator<ForeignSpan> {
  if (!HINTS.some((hint) => prose.source.text.includes(hint))) return;
  const open = new Map<string, Tag[]>();
  const closed = new Set<Tag>();
  const lastOpen = (key: string): Tag | undefined => {
    const waiting = open.get(key) ?? [];
    while (waiting.length > 0 && closed.has(waiting[waiting.length - 1])) waiting.pop();
    return waiting.at(-1);
  };
  // A generator does not know what code is, so tags pair there too.
  for (const token of prose.tokens(TAG, { withQuoted: true })) {
    const tag = readTag(token);
    if (!tag.closes) {
      for (const key of tag.keys) append(open, key, tag);
      continue;
    }
    const keys = token.isQuoted ? tag.keys.slice(0, 1) : tag.keys;
    const opener = keys.map(lastOpen).find((found) => found !== undefined);
    if (opener === undefined) continue;
    closed.add(opener);
    const isShown = opener.token.isQuoted && token.isQuoted;
    if (!isShown && token.line > opener.token.line)
      yield { start: opener.token.line, end: token.line + 1, isVerbatim: opener.isVerbatim };
  }
}

function readTag(token: Token): Tag {
  const { bracket, slash, word, tex, environment } = token.match.groups ?? {};
  if (tex) return { token, keys: [`\\${environment}`], closes: tex === 'end', isVerbatim: true };
  if (bracket)
    return { token, keys: [bracket + word], closes: slash === '/', isVerbatim: isVerbatimName(word) };
  return readStatement(token);
}

function readStatement(token: Token): Tag {
  const { family, sigil, name: written } = token.match.groups ?? {};
  const name = written.toLowerCase().replace(/-$/, '');
  // Hugo lets `{{<` close `{{%`.
  const keysOf = (...names: string[]): string[] => names.map((word) => `${family.slice(0, 2)} ${word}`);
  const isVerbatim = family === '{{<' || isVerbatimName(name);
  if (sigil === '/') return { token, keys: keysOf(name), closes: true, isVerbatim };
  const ended = name === '}' ? '' : /^end[_-]?(.*)/.exec(name)?.[1];
  // In other brackets, `endpoint` is a variable.
  if (ended === '' || (ended && family === '{%'))
    return { token, keys: keysOf(ended, ''), closes: true, isVerbatim };
  const names = family === '{{' && sigil === '' ? [] : [name];
  // `endif` also closes `ifversion`.
  if (/^if./.test(name)) names.push('if');
  if (awaitsBareEnd(token, family, name)) names.push('');
  return { token, keys: keysOf(...names), closes: false, isVerbatim };
}

function awaitsBareEnd({ match }: Token, family: string, name: string): boolean {
  if (family === '{%') return !BRANCH.test(name);
  if (OPENS_BLOCK.test(name)) return true;
  return family === '<%' && RUBY_OR_SCRIPT_BLOCK.test(statementAt(match));
}

function statementAt({ input, index }: RegExpExecArray): string {
  return input.slice(index, index + MAX_TAG_LENGTH).split(/(?<=%>)/, 1)[0];
}
