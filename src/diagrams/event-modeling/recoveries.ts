import { hashComment, strayStyling } from '../charts/recoveries.js';
import { lineRecovery, type Recovery } from '../repair/recovery.js';

const FRAME = String.raw`(?:tf|timeframe|rf|resetframe)\s+\d{1,3}\s+(?:ui|pcr|processor|cmd|command|rmo|readmodel|evt|event)\s+`;

export const RECOVERIES: readonly Recovery[] = [
  strayStyling,
  hashComment,
  lineRecovery(
    new RegExp(`^(${FRAME})(.*)`, 'i'),
    'Found a keyword in the wrong case; Mermaid expects lower case',
    ([, start, rest]) => start.toLowerCase() + rest,
  ),
  lineRecovery(
    new RegExp(String.raw`^(${FRAME})("?)([A-Za-z][\w.]*(?:[ -]\w[\w.]*)*)\2(\s*(?:->|\[\[|\{).*)?$`),
    'Found a name with spaces, hyphens or quotes; Mermaid expects one word',
    ([, start, , name, rest = '']) => start + name.replace(/[ -]/g, '_') + rest,
  ),
  lineRecovery(
    /^(.*->>?\s*\d{1,3})((?:\s*,\s*\d{1,3})+)(\s.*)?$/,
    'Found a list of sources; Mermaid expects "->>" before each',
    ([, start, others, rest = '']) => start + others.replace(/\s*,\s*/g, ' ->> ') + rest,
  ),
];
