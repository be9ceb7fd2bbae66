import type { Recovery } from '../repair/recovery.js';
import { replace } from '../syntax/slip.js';
import { A_KEY, A_VALUE } from './parse.js';

const PYTHON_WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' };

/** Rewrites the token at which the parser expected one of `wanted`. */
function tokenRecovery(
  wanted: readonly string[],
  pattern: RegExp,
  message: string,
  rewrite: (token: string) => string,
): Recovery {
  return ({ text, offset, message: fault }) => {
    pattern.lastIndex = offset;
    const token = wanted.some((what) => fault.endsWith(what)) ? pattern.exec(text)?.[0] : undefined;
    if (token === undefined) return undefined;
    return { message, edits: [replace(offset, offset + token.length, rewrite(token))] };
  };
}

export const JSON_RECOVERIES: readonly Recovery[] = [
  tokenRecovery(
    [A_KEY, A_VALUE],
    /'(?:[^'\\\n]|\\.){0,2000}'(?=\s*(?:[,:\]}]|$))/y,
    'Found a string in single quotes; Mermaid expects double quotes',
    (token) =>
      `"${token.slice(1, -1).replace(/\\.|"/g, (mark) => ({ '"': '\\"', "\\'": "'" })[mark] ?? mark)}"`,
  ),
  tokenRecovery(
    [A_KEY],
    /[\p{L}\d_$][\p{L}\d_$.-]*(?=[ \t]*:)/uy,
    'Found a key without quotes; Mermaid expects double quotes',
    (token) => `"${token}"`,
  ),
  tokenRecovery(
    [A_VALUE],
    /(?:True|False|None)(?=\s*[,\]}])/y,
    'Found a word of Python; Mermaid expects true, false or null',
    (token) => PYTHON_WORDS[token],
  ),
];
