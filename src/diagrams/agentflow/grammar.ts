// What Mermaid accepts as an agentflow: the flowchart's grammar with other blocks, fewer arrows, and comments anywhere.
import { FLOWCHART_SYNTAX, LABELLED_ARROWS, grammarOf } from '../flowchart/repair/grammar.js';

type Token = (typeof FLOWCHART_SYNTAX.tokens)[number];

/** The tokens that take the place of one of the flowchart's. */
function replaced([letter, pattern]: Token): Token[] {
  if (letter === '!' && pattern.includes('--')) return [['!', String.raw`\s{0,200}--`]];
  switch (letter) {
    case 'M':
      return [[letter, `(?:${pattern})+`]];
    case 'k':
      return [[letter, String.raw`agentflow-beta\b`]];
    case 'G':
      return [
        [letter, String.raw`flow\b|global[ \t]*(?=[\n;]|%%)`],
        ['!', String.raw`global\b`],
        ['N', String.raw`connector\b`],
      ];
    case 'Z':
      return [[letter, String.raw`end\b[ \t]*`]];
    case 'L':
      return [
        [letter, String.raw`\s{0,200}(?:--+[x>]|-\.+-)\s*`],
        ['n', String.raw`[ \t]{0,200}%%.*`],
      ];
    case 'l':
      return [[letter, String.raw`\s{0,200}(?:${LABELLED_ARROWS[0].replaceAll('[-xo>]', '[x>]')})\s*`]];
    default:
      return [[letter, pattern]];
  }
}

export const agentflowGrammar = grammarOf({
  header: /\s*?\n|\s*(?:(?:LR|RL|TB|BT|TD|BR|v)\b|[<>^])(?:;|\s*?\n|[ \t]*%%.*)/y,
  tokens: FLOWCHART_SYNTAX.tokens.flatMap(replaced),
  statements: [
    ...FLOWCHART_SYNTAX.statements.filter((statement) => !statement.startsWith('G')),
    '[GN] [Q9wu &SYECKkGNZ][9wu &SYECKkGNZ]*R?M?',
    'G',
  ],
});
