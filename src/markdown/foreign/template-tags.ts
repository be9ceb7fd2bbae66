import { append } from '../../grid/collections.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, isVerbatimName } from './span.js';

//  {% name %} … {% endname %}, {% /name %} or {% end %}     Liquid, Jinja, Markdoc, Tera
//  {{< name >}} … {{< /name >}}, also with {{% and %}}      Hugo
//  {{#name}} … {{/name}}    {#name} … {/name}               Handlebars, Svelte
//  {{ range }} … {{ end }}    <% if %> … <% end %>          Go, ERB, EJS
//  \begin{name} … \end{name}                                TeX
const TAG = new RegExp(
  [
    String.raw`(?<family>\{%|\{\{[<%]?|<%|\{(?=[#/]))[-+~=]?\s{0,80}(?<sigil>[#^/]?)[>*]? ?(?<name>[\w][\w./:-]{0,80}|\})`,
    String.raw`\\(?<tex>begin|end)\{(?<environment>[\w*]{1,40})\}`,
  ].join('|'),
  'g',
);

/** Where a bare `end` closes a block, the words that open one. */
const OPENS_BLOCK = /^(?:if|unless|for|while|case|range|with|block|define)$/;
const RUBY_OR_SCRIPT_BLOCK = /(?:\bdo(?: *\|[^|]*\|)?|\{) *-?%>/;
const BRANCH = /^(?:else|elif|elsif|elseif|when)$/;
const MAX_TAG_LENGTH = 500;

interface Tag {
  token: Token;
  /** A closer pairs with the last opener that has one of its keys. */
  keys: string[];
  closes: boolean;
  isVerbatim: boolean;
}

/** The text between paired tags, whatever their name: a site generator takes it before Markdown sees it. */
export function* templateSpans(prose: Prose): Generator<ForeignSpan> {
  if (!/\{[%{/]|<%|\\end\{/.test(prose.source.text)) return;
  const open = new Map<string, Tag[]>();
  const closed = new Set<Tag>();
  // A generator does not know what code is, so tags pair there too.
  for (const token of prose.tokens(TAG, true)) {
    const tag = readTag(token);
    if (!tag.closes) {
      for (const key of tag.keys) append(open, key, tag);
      continue;
    }
    const waiting = open.get(tag.keys[0]);
    let opener = waiting?.pop();
    while (opener && closed.has(opener)) opener = waiting?.pop();
    if (opener === undefined) continue;
    closed.add(opener);
    const isShown = opener.token.isQuoted && token.isQuoted;
    if (!isShown && token.line > opener.token.line)
      yield { start: opener.token.line, end: token.line + 1, isVerbatim: opener.isVerbatim };
  }
}

function readTag(token: Token): Tag {
  const { family, sigil, name, tex, environment } = token.match.groups ?? {};
  if (tex) return { token, keys: [`\\${environment}`], closes: tex === 'end', isVerbatim: true };
  // Hugo lets `{{<` close `{{%`.
  const keyOf = (word: string): string => `${family.slice(0, 2)} ${word}`;
  const ended = sigil === '/' ? name : name === '}' ? '' : /^end[_-]?(.*)/.exec(name)?.[1];
  const isVerbatim = family === '{{<' || isVerbatimName(name);
  if (ended !== undefined && (sigil === '/' || family.length === 2))
    return { token, keys: [keyOf(ended.replace(/-$/, ''))], closes: true, isVerbatim };
  const named = family === '{{' && sigil === '' ? [] : [keyOf(name.replace(/-$/, ''))];
  return { token, keys: awaitsBareEnd(token) ? [...named, keyOf('')] : named, closes: false, isVerbatim };
}

function awaitsBareEnd({ match }: Token): boolean {
  const { family, name } = match.groups ?? {};
  if (family === '{%') return !BRANCH.test(name);
  if (OPENS_BLOCK.test(name)) return true;
  const [statement] = match.input.slice(match.index, match.index + MAX_TAG_LENGTH).split(/(?<=%>)/, 1);
  return family === '<%' && RUBY_OR_SCRIPT_BLOCK.test(statement);
}
