// What Mermaid 11 accepts as a block diagram. An id may hold nearly anything, so few lines are refused.
import type { Grammar } from '../flowchart/repair/second-opinion.js';

const STRING = '"(?:`[^`"]+`|[^`"][^"]*)"';
const KEYWORD = String.raw`(?:block|space|default|linkStyle|interpolate|end)\b|columns\s+(?:auto\b|\d)|(?:classDef|class|style)\s|"`;
/** Any closer ends any opener. */
export const OPENER = String.raw`\(\(\(|\(\(|\(\[|\(-|-\)|\)\)?|\{\{|\[[[|(\\/]|[[({>]`;
export const CLOSER = String.raw`\(\(\(?|\)\)\)?|\}\}|\][\])>]|\)\]|[\\/]\]|-\)|\(-|[\]()}]`;
const SHAPE = String.raw`(?:${OPENER})${STRING}(?:${CLOSER})|<\[${STRING}\]>\s*\((?:,?\s*(?:right|left|x|y|up|down)\s*)+\)`;
const NODE = String.raw`(?!${KEYWORD})[^-([){}\s<>:=]+(?![^-([){}\s<>:=])(?:\s*(?:${SHAPE}))?`;
const ARROW = String.raw`(?:[xo<]?(?:--+[-xo>]|==+[=xo>]|-?\.+-[xo>]?))`;
const LINK = String.raw`${ARROW}|[xo<]?(?:--|==|-\.)\s*${STRING}\s*${ARROW}`;
const CHAIN = String.raw`${NODE}(?:\s*:\d+)?(?:\s*(?:${LINK})\s*${NODE})*`;
const OPENING = new RegExp(String.raw`block-beta\b|block:\s*${CHAIN}|block\b(?!:)`, 'y');
const STATEMENT = new RegExp(
  String.raw`columns\s+(?:auto\b|\d+)|space:\d+|space\b|classDef\s+\w+\s+.*|(?:class|style)\s+\w+(?:,\s*\w+)*.*|acc(?:Title|Descr)\s*:\s*.*|accDescr\s*\{[^}]*\}|${CHAIN}`,
  'y',
);
const END = /end\b/y;
const SPACE = /\s*/y;

export const blockGrammar: Grammar = (text, start) => {
  let [offset, depth, isEmpty] = [start, 0, true];
  const eat = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const isNext = pattern.test(text);
    if (isNext) offset = pattern.lastIndex;
    return isNext;
  };
  for (eat(SPACE); offset < text.length; eat(SPACE)) {
    const at = offset;
    const opens = eat(OPENING);
    if (opens) depth++;
    else if (eat(END) ? isEmpty || depth-- === 0 : !eat(STATEMENT)) return at;
    isEmpty = opens;
  }
  return depth > 0 || isEmpty ? offset : undefined;
};
