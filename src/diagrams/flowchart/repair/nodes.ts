// Rewrites what stands between two arrows. Each function gives nothing where the meaning is not plain.
import { lazyPattern } from '../../../support/lazy-pattern.js';
import { LETTER } from '../../../support/letter.js';
import { firstSymbol } from '../../syntax/statements.js';
import { BRACKETS } from '../brackets.js';
import { isBalanced, masked, partnerOf, splitOutsideLabels } from './mask.js';
import { type Names, unquoted } from './names.js';
import { inQuotes, labelFor } from './quoting.js';
import { isRemark, SHORT_ID } from './renames.js';

const SUFFIX = /(?:\s*:::\s*[\w-]+|(?<=[\])}])::[\w-]+)?(?:\s*@\s*\{_*\})?$/;
const OPENER = /[[({【［｛]|(?<=^[A-Z]\d*)（/;
const REFUSED_IN_ID = /[\s"<>=@~^]/;
/** What is left of an arrow, a label or another statement. */
const NO_PHRASE =
  /[[\]{}|;]|--|==|^[-.<>:&!,，`”]|[-<:&=~@,]$|^[^<]*>$|^(?:subgraph|style|class|classDef|linkStyle|click|direction|end|note) /i;
const WORDS = lazyPattern(String.raw`^(?!subgraph)@?[\p{L}\p{N}](?:[\p{L}\p{N} _./&'+#@-]*[\p{L}\p{N}])?$`);
const HAS_ARROW = /-->|==>|\.->/;
const ASCII_BRACKETS = new Map(
  ['（(', '）)', '【[', '】]', '［[', '］]', '｛{', '｝}'].map(([wide, own]) => [wide, own]),
);
const QUOTED_BODY = /^([[({]+[/\\]?)\s*(".*?")\s*(?:([/\\]?[\])}]*)|[\])}]+")$/;

/** Mends `A & B`, also where commas stand for `&`. */
export function mendNodes(written: string, names: Names): string | undefined {
  const isList =
    /^[^\s,，、]+(?:\s*[,，、]\s*[^\s,，、]+)+$/.test(masked(written)) &&
    /, |[\])}][,，、]/.test(masked(written));
  const parts = splitOutsideLabels(written, isList ? /\s*[,，、]\s*/g : /\s+&\s+|(?<=[\])}])\s*&\s*/g);
  const nodes = parts.map((part) => mendNode(part, names));
  if (nodes.includes(undefined)) return undefined;
  return !isList && nodes.every((node, at) => node === parts[at]) ? written : nodes.join(' & ');
}

function mendNode(written: string, names: Names): string | undefined {
  const end = masked(written).search(SUFFIX);
  const suffix = written
    .slice(end)
    .replace(/^\s*:::?\s*/, ':::')
    .replace(/\s*@\s*\{/, '@{');
  const node = mendIdAndBody(written.slice(0, end), names);
  return node && node + suffix;
}

function mendIdAndBody(written: string, names: Names): string | undefined {
  if (/^[\w-]+>.*\]$/.test(written)) return written;
  const mask = masked(written);
  const start = mask.search(OPENER);
  if (start < 0) {
    const [, id, label] = /^(\w+)\s*("[^"]+")$/.exec(written) ?? [];
    if (label && (SHORT_ID.test(id) || written.includes(' '))) return `${id}[${label}]`;
    return mendId(written, (phrase) => names.nodeFor(phrase));
  }
  const head = written.slice(0, start).trimEnd();
  // In `Web App (old)` and `start()`, the brackets are part of the name.
  const isAside = /^ \(_+\)$/.test(mask.slice(head.length)) && isRemark(head, written.slice(head.length));
  if (isAside && !head.includes(' ') && names.isLinked(head)) return `${head}[${inQuotes(written)}]`;
  if (isAside || /^\w[\w.]+\(\)$/.test(mask)) return names.nodeFor(written);
  const body = mendBody(withRemarkInside(written.slice(start)));
  if (body === undefined) return undefined;
  if (!head) return LETTER().test(body) ? names.withId(body) : undefined;
  // Beside a label the id is not shown, so only words may become one: any other sign would be lost.
  const id = mendId(head, (phrase) => (WORDS().test(phrase) ? names.idFor(phrase) : undefined));
  return id === head ? written.slice(0, start) + body : id && id + body;
}

function mendId(written: string, name: (phrase: string) => string | undefined): string | undefined {
  const quoted = written.startsWith("'") && !written.includes(' ') ? undefined : unquoted(written);
  if (quoted !== undefined) return name(quoted);
  if (
    !written ||
    NO_PHRASE.test(written) ||
    masked(written)
      .replace(/\(_*\)/g, '')
      .includes(')')
  )
    return undefined;
  if (!REFUSED_IN_ID.test(written) && !firstSymbol(written)) return written;
  const words = written.split(/\s+/);
  const hasStrayWord = words.length > 1 && SHORT_ID.test(words[0]);
  return hasStrayWord || /^[^"]*"[^"]*$/.test(written) ? undefined : name(written);
}

/** In `[text]<br>more` and `[text] (more)`, the label goes on after its bracket. */
function withRemarkInside(body: string): string {
  const [, text, remark] = /^\["?([^[\]"]+)"?\](<br ?\/?>[^[\]"]+| \([^[\]"]+\))$/.exec(body) ?? [];
  return remark ? `[${inQuotes(text + remark)}]` : body;
}

/** Gives a label the closer that its opener asks for, and the quotes that it needs. */
function mendBody(written: string): string | undefined {
  const body = ASCII_BRACKETS.has(written[0])
    ? written.replace(/^.|.$/g, (bracket) => ASCII_BRACKETS.get(bracket) ?? bracket)
    : written;
  const family = BRACKETS.filter(([opener]) => body.startsWith(opener) && opener !== '(-');
  // `["text]"` has its last two signs swapped, and in `[\"text\"]` the backslash is no part of the bracket.
  const straight = body
    .replace(/^([[({]+"[^"]*?)([\])}]+)"$/, '$1"$2')
    .replace(/^(.)\\(".*)\\"(.)$/, '$1$2"$3');
  const [, opening, string, closing] = QUOTED_BODY.exec(straight) ?? [];
  const pairs = family.filter(([opener]) => opener === opening);
  if (pairs.length > 0 && !/"[\])}]+\s*\w*[[({]+"/.test(string)) {
    const [opener, closer] = pairs.find((pair) => pair[1] === closing) ?? pairs[0];
    const isSound =
      closer === closing && straight === body && !HAS_ARROW.test(string) && !string.startsWith('"`');
    return isSound ? body : opener + inQuotes(string) + closer;
  }
  const end = partnerOf(body, 0);
  const rest = end < 0 ? '' : body.slice(end + 1);
  // Text or a second pair of brackets follows the label.
  if (rest && (!/[\])}]$/.test(rest) || /[[({]/.test(rest.replace(/^\w[^[\](){}]*[[({]/, ''))))
    return undefined;
  if (rest.includes('"') || (end < 0 && /^[[({]+\|/.test(body))) return undefined;
  const pair = family.find(([, closer]) => body.endsWith(closer));
  if (end >= 0 && pair) {
    const text = body.slice(pair[0].length, -pair[1].length);
    if (HAS_ARROW.test(text) && !isBalanced(text)) return undefined;
    const label = withPlainQuotes(text) ?? (rest || HAS_ARROW.test(text) ? inQuotes(text) : text);
    return pair[0] + label + pair[1];
  }
  const [opener, closer] = family.find(([candidate]) => !/[/\\]/.test(candidate)) ?? family[0];
  let text = body.slice(opener.length);
  while (/[\])}）】]$/.test(text) && !isBalanced(text)) text = text.slice(0, -1);
  if (!text.trim() || HAS_ARROW.test(text) || !isBalanced(text)) return undefined;
  return opener + (withPlainQuotes(text) ?? labelFor(text)) + closer;
}

/** For a label in curly or escaped quotes, or with its closing quote left out. */
export function withPlainQuotes(text: string): string | undefined {
  const trimmed = text.trim();
  const inner = /^(?:“|\\")/.test(trimmed) ? unquoted(trimmed) : /^"([^"]+?)”?$/.exec(trimmed)?.[1];
  return inner === undefined ? undefined : inQuotes(inner);
}
