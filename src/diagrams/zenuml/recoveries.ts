import { type Recovery, lineRecovery } from '../repair/recovery.js';

export const ZENUML_RECOVERIES: readonly Recovery[] = [
  lineRecovery(
    /^zenuml[ \t]+(title .+)/,
    "Found a title on the header's line; Mermaid expects it on the next",
    ([, title]) => `zenuml\n${title}`,
  ),
  lineRecovery(
    /^((?:\}[ \t]*)?(?:else[ \t]+)?if|while)[ \t]+([^\s({][^{}]*?)[ \t]*\{$/,
    'Found a condition without parentheses; Mermaid expects "(" and ")" round it',
    ([, keyword, condition]) => `${keyword} (${condition}) {`,
  ),
  lineRecovery(
    /^#[ \t]+(\S.*)/,
    'Found a comment with "#"; Mermaid expects "%%"',
    ([, words]) => `%% ${words}`,
  ),
];
