import { type Recovery, lineRecovery } from '../repair/recovery.js';
import { replace } from '../syntax/slip.js';

/** Only where tabs are all that indents, as they then have one meaning. */
const tabsAsIndents: Recovery = ({ text, message }) => {
  if (!message.includes('tabs are not allowed') || /^\t* +\S|^ +\t|[|>][-+]?$/m.test(text)) return undefined;
  return {
    message: 'Found tabs that indent YAML; Mermaid expects spaces',
    edits: Array.from(text.matchAll(/^\t+/gm), ({ 0: { length }, index }) =>
      replace(index, index + length, '  '.repeat(length)),
    ),
  };
};

export const YAML_RECOVERIES: readonly Recovery[] = [
  tabsAsIndents,
  lineRecovery(
    // `a: b: c` may be two keys, so a colon counts only after several words.
    /^((?:- +)*[\w.-]+: +|(?:- +)+(?=[@`*]))((?:[@`%]|\*[./]|[\p{L}\d][^:\s]* [^:]+: \S).*)$/u,
    'Found a value with a sign of YAML; Mermaid expects it in quotes',
    ([, key, value], { message }) =>
      /nested mappings|plain value cannot start|an alias of/.test(message) && !/\s#/.test(value)
        ? key + JSON.stringify(value)
        : undefined,
  ),
];
