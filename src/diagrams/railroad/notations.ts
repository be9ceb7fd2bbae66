/** What sets the four notations apart, besides their operators. */
export interface Notation {
  readonly name: 'calls' | 'ebnf' | 'abnf' | 'peg';
  /** Between a rule's name and its body, the usual one first. */
  readonly definers: readonly string[];
  /** Between alternatives. */
  readonly bar: string;
  readonly comment: RegExp;
  /** What can start an element of a sequence. */
  readonly elementStart: RegExp;
  /** A class of characters such as `[0-9]`, which Mermaid refuses. */
  readonly characterClass?: RegExp;
}

const NOTATIONS: readonly Notation[] = [
  { name: 'calls', definers: ['='], bar: ',', comment: /\/\*[^]*?\*\//y, elementStart: /[\p{L}_"']/uy },
  {
    name: 'ebnf',
    definers: ['=', '::='],
    bar: '|',
    comment: /\/\*[^]*?\*\/|\(\*[^]*?\*\)/y,
    elementStart: /[\p{L}_"'([{?<]/uy,
    characterClass: /\[[\d^](?:[^\]\\\s]|\\.)*\]/y,
  },
  { name: 'abnf', definers: ['='], bar: '/', comment: /;[^\n]+/y, elementStart: /[\p{L}_"'([%*\d<]/uy },
  {
    name: 'peg',
    definers: ['<-'],
    bar: '/',
    comment: /#[^\n]*/y,
    elementStart: /[\p{L}_"'([.&!]/uy,
    characterClass: /\[(?:[^\]\\\n]|\\.)+\]/y,
  },
];

export function notationOf(keyword: string): Notation {
  return NOTATIONS.find(({ name }) => keyword.includes(name)) ?? NOTATIONS[0];
}
