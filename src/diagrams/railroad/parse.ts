import type { Style } from '../../scene/scene.js';
import { DiagramError } from '../diagram-error.js';
import { readConfig } from '../syntax/config.js';
import { labelLines } from '../syntax/labels/label.js';
import { type Slip, insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { cssColour } from '../syntax/styling/colour.js';
import { ExpressionReader } from './expression.js';
import type { Railroad, Rule } from './model.js';
import { type Notation, notationOf } from './notations.js';
import { Scanner, withoutEscapes } from './scanner.js';

const TITLE = /title(?!\S)((?:[^\n%]|%(?!%))*)/y;
const ACCESSIBILITY = /acc(?:Title|Descr)/y;
const MISTAKEN =
  'Found "?" twice in a rule, and Mermaid takes what is between them for a special sequence; expected "[…]" for an option';

/** One way to read a rule. */
interface Reading {
  readonly reader: ExpressionReader;
  readonly rule: Rule | DiagramError;
  readonly slips: Slip[];
  readonly end: number;
  readonly closers: Source['missingClosers'];
}

export function parseRailroad(source: Source): Railroad {
  const notation = notationOf(source.keyword);
  if (!source.sees(/\s|%%|$/y)) source.expected('a space or a new line after the header');
  readTitles(new Scanner(source, notation));
  // Mermaid takes the start of a first name such as `titlePage` for an empty title.
  const isCut = source.sees(/title(?!title)[A-Za-z]/y);
  const rules: Rule[] = [];
  const scanner = new Scanner(source, notation);
  for (let tokens = 0; !source.atEnd; scanner.skip()) {
    const start = source.offset;
    const { reader, rule, slips, end, closers } = chooseReading(source, notation, tokens);
    [source.offset, source.missingClosers, tokens] = [end, closers, reader.tokens];
    if (rule instanceof DiagramError) throw rule;
    for (const slip of slips)
      source.slips.push(
        isCut && rules.length === 0 && slip.offset === start ? { ...slip, kind: 'hidden' } : slip,
      );
    rules.push(rule);
  }
  if (source.isThorough) warnOfBareHeader(source);
  return { rules, styles: readStyles(source) };
}

/** Mermaid 13 needs no `-beta`, so it is added only along with another repair. */
function warnOfBareHeader(source: Source): void {
  const { keyword, keywordOffset, slips } = source;
  if (!/(?:railroad|bnf|peg)$/.test(keyword)) return;
  const message = `Found "${keyword}"; Mermaid 11 expects "${keyword}-beta"`;
  if (!slips.some(({ kind }) => kind === 'refused')) source.doubt(message, keywordOffset);
  else source.warn(message, keywordOffset, insert(keywordOffset + keyword.length, '-beta'));
}

function readTitles(scanner: Scanner): void {
  const { source, notation } = scanner;
  for (; ; scanner.skip()) {
    if (source.sees(ACCESSIBILITY) && source.readAccessibility()) continue;
    const title = source.match(TITLE)?.[1].trim();
    if (title === undefined) return;
    const quoted = /^(["'])(.*)\1$/.exec(title)?.[2];
    source.title = labelLines(
      quoted && notation.name !== 'abnf' ? withoutEscapes(quoted) : (quoted ?? title),
    );
  }
}

/** In `a? b?` the writer means two options, where Mermaid sees a special sequence or fails. */
function chooseReading(source: Source, notation: Notation, tokens: number): Reading {
  const meant = readRule(source, notation, tokens, false);
  const { mistaken } = meant.reader;
  if (mistaken.length === 0) return meant;
  const literal = readRule(source, notation, tokens, true);
  const isRead = ({ rule }: Reading): boolean => !(rule instanceof DiagramError);
  const isSound = (reading: Reading): boolean => isRead(reading) && reading.slips.length === 0;
  if (isSound(literal) ? !isSound(meant) || meant.end !== literal.end : !isRead(meant) && isRead(literal))
    return literal;
  if (isSound(literal)) meant.slips.push({ kind: 'hidden', message: MISTAKEN, offset: mistaken[0].offset });
  else
    for (const { offset, edits } of mistaken)
      meant.slips.push({ kind: 'refused', message: MISTAKEN, offset, fix: edits });
  return meant;
}

/** Leaves the source as it was. */
function readRule(source: Source, notation: Notation, tokens: number, isLiteral: boolean): Reading {
  const [start, known] = [source.offset, source.slips.length];
  const reader = Object.assign(new ExpressionReader(source, notation), { tokens, isLiteral });
  let rule: Reading['rule'];
  try {
    const name = reader.ruleName() ?? source.expected('the name of a rule');
    reader.definer();
    rule = { name, body: reader.body() };
    reader.endRule();
  } catch (error) {
    if (!(error instanceof DiagramError) || source.isPastLimit) throw error;
    rule = error;
  }
  const reading = {
    reader,
    rule,
    slips: source.slips.splice(known),
    end: source.offset,
    closers: source.missingClosers,
  };
  [source.offset, source.missingClosers] = [start, undefined];
  return reading;
}

function readStyles(source: Source): Railroad['styles'] {
  const config = readConfig(source, 'railroad');
  const colour = (key: string): string | undefined => cssColour(config.get(`railroad.${key}`) ?? '');
  const box = (kind: string): Style => ({
    fill: colour(`${kind}Fill`),
    stroke: colour(`${kind}Stroke`),
    color: colour(`${kind}TextColor`),
  });
  return {
    terminal: box('terminal'),
    nonterminal: box('nonTerminal'),
    special: box('special'),
    track: { stroke: colour('lineColor') },
    name: { color: colour('ruleNameColor') },
  };
}
