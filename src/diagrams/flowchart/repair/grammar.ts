// What Mermaid 11 accepts as a flowchart. Each token becomes one letter, and each statement is a pattern of letters.
import type { Grammar } from './second-opinion.js';

const STRING = '"(?:`[^`"]+`|[^`"][^"]*)"';
/** An empty string is no token, so it may stand anywhere. */
const textOf = (character: string): string => `(?:"")*(?:${STRING}|${character})(?:${character}|"")*`;
const TEXT = textOf(String.raw`[^[\](){}|"]`);
/** Between slashes, a quote starts a string only at the start. */
const SLANTED_TEXT = String.raw`(?:${STRING}|(?!["/\\]\]|"))(?:[^[\](){}/\\]|[/\\](?!\]))*`;
const BODIES = [
  String.raw`\[\[${TEXT}\]\]`,
  String.raw`\[\(${TEXT}\)\]`,
  String.raw`\[[/\\]${SLANTED_TEXT}[/\\]\]`,
  String.raw`\[\|[\w.]+:[\w.]+\|${TEXT}\]`,
  String.raw`\(\(\(${TEXT}\)\)\)`,
  String.raw`\(\(${TEXT}\)\)`,
  String.raw`\(\[${TEXT}\]\)`,
  String.raw`\(-${textOf(String.raw`(?:(?![-/]\))[^[\](){}"])`)}[-/)]\)`,
  String.raw`\((?!-)${TEXT}\)`,
  String.raw`\{\{${TEXT}\}\}`,
  String.raw`\{${TEXT}\}(?:[ \t]+(?=\n))?`,
  String.raw`>${TEXT}\]`,
];
const LABEL_START = String.raw`\s*(?!\s|""\s*(?:--|==|-?\.))`;
export const LABELLED_ARROWS = [
  String.raw`--(?![-xo>])${LABEL_START}${textOf('(?:[^-"]|-(?!-))')}--+[-xo>]`,
  String.raw`==(?![=xo>])${LABEL_START}${textOf('[^="]')}==+[=xo>]`,
  String.raw`-\.(?!\.*-)${LABEL_START}${textOf('[^."]')}\.+-[xo>]?`,
];

/** In the order in which Mermaid's lexer tries them. `!` is a token that no statement takes, and '' is none. */
const TOKENS: readonly (readonly [letter: string, pattern: string])[] = [
  ['D', String.raw`acc(?:Title|Descr)\s*:\s*.*|accDescr\s*\{[^}]*\}`],
  ['M', String.raw`@\{(?:[^}"^]|"[^"]*")*\}(?:[ \t]+(?=\n))?`],
  ['F', String.raw`call\s+[^(]*(?:\([^)]*\))?`],
  ['', '""'],
  ['Q', STRING],
  ['!', '"'],
  ['S', String.raw`style\b`],
  ['d', String.raw`default\b`],
  ['Y', String.raw`linkStyle\b`],
  ['I', String.raw`interpolate\b`],
  ['E', String.raw`classDef\b`],
  ['C', String.raw`class\b`],
  ['H', String.raw`href\s`],
  ['K', String.raw`click\s+\S*\s`],
  ['k', String.raw`(?:graph|flowchart|swimlane-beta)\b`],
  ['G', String.raw`subgraph\b`],
  ['Z', String.raw`end\b\s*`],
  ['T', String.raw`_(?:self|blank|parent|top)\b`],
  ['D', String.raw`.{0,200}direction\s+(?:TB|BT|RL|LR|TD).*`],
  ['@', String.raw`[^\s"]{1,200}@(?=[^{"])`],
  ['9', String.raw`\d+`],
  ['c', ':::'],
  ['w', '[#:]'],
  ['&', '&'],
  [';', ';'],
  [',', ','],
  ['u', String.raw`\*`],
  ['L', String.raw`\s{0,200}(?:[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.{1,200}-[xo>]?)|~~~+)\s*`],
  ['l', String.raw`\s{0,200}[xo<]?(?:${LABELLED_ARROWS.join('|')})\s*`],
  ['!', String.raw`\s{0,200}[xo<]?(?:--|==|-\.)`],
  ['R', String.raw`\[(?![/\\])${TEXT}\]`],
  ['B', BODIES.join('|')],
  ['P', String.raw`\|${TEXT}\|`],
  ['u', String.raw`v\b`],
  ['w', String.raw`(?:[\w!"#$%&'*+.\x60?\\/]|-(?=[^->.]))+`],
  ['u', String.raw`-|(?=[\x80-\uffff])\p{L}`],
  ['n', String.raw`\n+`],
  [' ', String.raw`\s`],
  ['!', '[^]'],
];

const ID = '[9wud,&]+';
const VERTEX = `${ID}[RB]?(?:c${ID})?`;
const NODES = `${VERTEX}(?:M? +& +${VERTEX})*(?:M| *)`;
const STYLES = '[9w S]+(?:,[9w S]+)*';
const STATEMENTS = [
  `${NODES}(?:@?(?:L(?:P ?)?|l)${NODES})*`,
  `[SE] ${ID} ${STYLES}`,
  `C ${ID} ${ID}`,
  `Y (?:d|9(?:,9)*) (?:I [9wu,&]+(?: ${STYLES})?|${STYLES})`,
  'K(?:(?:F|[9wu,&]+)(?: Q)?|H?Q(?: Q)?(?: T)?)',
  'G [Q9wu &SYECKkGZ][9wu &SYECKkGZ]*R?',
];
const HEADER = /\s*?\n|\s*(?:(?:LR|RL|TB|BT|TD|BR|v)\b|[<>^])(?:;|\s*?\n)/y;

export const FLOWCHART_SYNTAX = { header: HEADER, tokens: TOKENS, statements: STATEMENTS };

export const flowchartGrammar = grammarOf(FLOWCHART_SYNTAX);

/** `G` opens a block, and `Z` closes it. */
export function grammarOf({ header, tokens, statements }: typeof FLOWCHART_SYNTAX): Grammar {
  const statement = new RegExp(`[ ;nDZ]|(?:${statements.join('|')})[;n]`, 'y');
  let lexer: RegExp | undefined;
  return (text, start) => {
    header.lastIndex = start;
    if (!header.test(text)) return start;
    lexer ??= new RegExp(tokens.map(([, pattern]) => `(${pattern})`).join('|'), 'uy');
    lexer.lastIndex = header.lastIndex;
    const { letters, offsets } = tokenise(text, lexer, tokens);
    const opened: number[] = [];
    for (let at = 0; at < letters.length; at = statement.lastIndex) {
      statement.lastIndex = at;
      if (!statement.test(letters)) return offsets[at];
      if (letters[at] === 'G') opened.push(offsets[at]);
      else if (letters[at] === 'Z' && opened.pop() === undefined) return offsets[at];
    }
    return opened.at(-1);
  };
}

function tokenise(
  text: string,
  lexer: RegExp,
  tokens: typeof TOKENS,
): { letters: string; offsets: number[] } {
  let letters = '';
  const offsets: number[] = [];
  for (let match = lexer.exec(text); match; match = lexer.exec(text)) {
    const [letter] = tokens[match.indexOf(match[0], 1) - 1];
    if (letter) offsets.push(match.index);
    letters += letter;
    if (letter === '!') break;
  }
  return { letters, offsets };
}
