import { hashComment, keywordRecovery, strayStyling, trailingComment } from '../charts/recoveries.js';
import { lineRecovery, type Recovery } from '../repair/recovery.js';

export const RECOVERIES: readonly Recovery[] = [
  strayStyling,
  hashComment,
  trailingComment,
  (fault) =>
    fault.line.includes('->') && !/^evolution/i.test(fault.line)
      ? undefined
      : keywordRecovery(['title', 'anchor', 'component', 'evolve', 'evolution', 'pipeline', 'note'])(fault),
  lineRecovery(
    /^(evolve\s.*?)\s*(?:-+>\s*([\d.]+)|\[\s*([\d.]+)\s*\])$/,
    'Found an evolution in another form; Mermaid expects one such as "evolve Oven 0.7"',
    ([, start, afterArrow, inBrackets]) => `${start} ${afterArrow ?? inBrackets}`,
  ),
  lineRecovery(/^evolution\s.*/, 'Found another arrow between stages; Mermaid expects "->"', ([line]) =>
    line.replace(/--+>/g, '->'),
  ),
  lineRecovery(
    /^([^:;|]+?-(?:\.-)?>)\s*(?:([^:;|]+?)\s*:\s*(\S.*)|\|([^|]+)\|\s*([^:;|]+))$/,
    'Found a label of a link in another form; Mermaid expects it after ";"',
    ([, start, to, label, barred, toAfterBars]) => `${start} ${to ?? toAfterBars}; ${label ?? barred}`,
  ),
];
