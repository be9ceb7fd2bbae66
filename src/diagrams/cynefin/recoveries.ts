import { asString, hashComment, strayStyling, trailingComma } from '../charts/recoveries.js';
import { type Fault, lineRecovery, type Recovery } from '../repair/recovery.js';
import { indentAt } from '../syntax/slip.js';
import { DOMAINS } from './model.js';

/** The names that the framework had earlier. */
const FORMER_NAMES: Record<string, string> = { simple: 'clear', obvious: 'clear', disorder: 'confusion' };
const NAME = [...DOMAINS, ...Object.keys(FORMER_NAMES)].join('|');
const HEADING = new RegExp(`^([ \\t]*)(?:${DOMAINS.join('|')})[ \\t]*$`, 'gm');

const domainOf = (name: string): string => FORMER_NAMES[name.toLowerCase()] ?? name.toLowerCase();

/** The indent tells an item from a misspelt domain. */
function isUnderDomain({ text, lineOffset }: Fault, hasBullet: boolean): boolean {
  const heading = [...text.slice(0, lineOffset).matchAll(HEADING)].at(-1);
  return heading !== undefined && (hasBullet || indentAt(text, lineOffset).length > heading[1].length);
}

export const RECOVERIES: readonly Recovery[] = [
  strayStyling,
  hashComment,
  lineRecovery(
    new RegExp(`^(${NAME})(?:\\s*:?$|(\\s*(?:[-=]+>|→)\\s*)(${NAME})\\b(.*))`, 'i'),
    'Found a domain in another form; Mermaid expects its plain name, in lower case',
    ([, from, arrow, to, rest]) => domainOf(from) + (arrow ? arrow + domainOf(to) + rest : ''),
  ),
  lineRecovery(
    /^title\s*:\s*(.+)/i,
    'Found "title:"; Mermaid expects no colon',
    ([, title]) => `title ${title}`,
  ),
  (fault) => (fault.line.startsWith('"') ? trailingComma(fault) : undefined),
  lineRecovery(
    /^(?!.*(?:->|%%))([-*•]\s+)?("[^"]*"|[^"]+)$/,
    'Found an item in another form; Mermaid expects its text alone, in quotes',
    ([, bullet, text], fault) => (isUnderDomain(fault, bullet !== undefined) ? asString(text) : undefined),
  ),
];
