import type { Node, ParseError } from 'jsonc-parser';
import lazy from '../../support/lazy-packages.cjs';
import { plainText } from '../syntax/labels/label.js';
import { checkDepth } from '../syntax/nesting.js';
import type { Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';

const TOKEN = /"(?:[^"\\\n]|\\.)*"?|[{}[\]]|[^"{}[\]]+/y;
/** A key is repeated in the path of all that it holds, so the source's length is no bound. */
const MAX_PATH_LENGTH = 1000;

/** Reads a JSON object from its `{`. Each leaf is a row of its path and value; a list of plain values names its path once. */
export function readJsonRows(source: Source): string[][] {
  const rows: string[][] = [];
  const add = (path: string, value: string): void =>
    checkCount(source, rows.push([plainText(path), plainText(value)]), 'rows in a JSON table');
  const visit = ({ type, value, children }: Node, path: string): void => {
    checkCount(source, path.length, 'characters in a path', MAX_PATH_LENGTH);
    if (!children) add(path, String(value));
    else if (children.length === 0) add(path, type === 'array' ? '[]' : '{}');
    else if (type === 'array') {
      const isFlat = children.every((item) => !item.children);
      children.forEach((item, index) => visit(item, !isFlat ? `${path}[${index}]` : index ? '' : path));
    } else {
      // A key that is repeated keeps its first place and its last value.
      const members = new Map(children.map(({ children: [key, held] = [] }) => [String(key.value), held]));
      for (const [key, held] of members) visit(held, path ? `${path}.${key}` : key);
    }
  };
  visit(readObject(source), '');
  return rows;
}

function readObject(source: Source): Node {
  const start = source.offset;
  let depth = 0;
  do {
    const token = source.take(TOKEN) ?? source.unclosed('a JSON object', '}', start);
    if (token === '{' || token === '[') checkDepth(source, depth++, source.offset - 1);
    else if (token === '}' || token === ']') depth--;
  } while (depth > 0);
  const text = source.text.slice(start, source.offset);
  const errors: ParseError[] = [];
  // A comment can hide brackets from the count above, so it must not reach the parser's recursion.
  const comment = text.replace(/"(?:[^"\\\n]|\\.)*"?/g, (string) => '_'.repeat(string.length)).indexOf('/');
  const tree = comment < 0 ? lazy.jsonc().parseTree(text, errors) : undefined;
  return tree && errors.length === 0
    ? tree
    : source.expected('JSON', start + (errors.at(0)?.offset ?? comment));
}
