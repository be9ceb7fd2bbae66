import { sumOf } from '../../support/collections.js';
import { warnOfTrailingSpaces } from '../charts/blanks.js';
import { declineIf, expectedUnless } from '../charts/leniency.js';
import { tidy, valueFormat } from '../charts/numbers.js';
import { readConfig } from '../syntax/config.js';
import { quote } from '../syntax/cursor.js';
import { TreeBuilder } from '../syntax/indentation.js';
import type { Label } from '../syntax/labels/label.js';
import { insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { StyleReader } from '../syntax/styling/style-statements.js';
import { StyleSheet } from '../syntax/styling/style.js';
import { checkCount, nextLine, readChartTitle, toLabel, toNumber } from '../syntax/values.js';
import type { Treemap, TreemapNode } from './model.js';

const CLASS_DEF = /classDef[ \t]+/y;
const CLASS_NAME = /[ \t]*:::[ \t]*([\w-]+)/y;
const SEPARATOR = /[ \t]*[:,][ \t]*/y;
const NUMBER = /(?:\d[\d_,]*(?:\.\d*)?|\.\d+)(?![\w.]),?/y;

interface NodeDraft {
  id: string;
  label: Label;
  value?: number;
  children: NodeDraft[];
}

export function parseTreemap(source: Source): Treemap {
  const sheet = new StyleSheet();
  const styles = new StyleReader(source, sheet, {
    onName: (name, offset) => useClass(source, name, offset, true),
  });
  const trees = new TreeBuilder<NodeDraft>(source);
  for (let count = 1; nextItem(source);) {
    if (source.eat(CLASS_DEF)) {
      // Mermaid takes any text for a style, and after a colour it reads past the semicolon.
      const hasColour = source.sees(/[^\n;#]*#/y);
      declineIf(source.sees(/\w/y), () => styles.classDef());
      source.eat(hasColour ? /;+[ \t]*(?:%%[^\n]*)?/y : ';');
    } else if (!readChartTitle(source)) {
      checkCount(source, count, 'sections and leaves');
      const start = source.offset;
      const item = readItem(source, String(count++), sheet);
      trees.add(item, spacesBefore(source.text, start), start, item.value !== undefined);
    }
  }
  const format = valueFormat(readConfig(source, 'treemap').get('treemap.valueFormat'));
  const finish = (draft: NodeDraft): TreemapNode => {
    const children = draft.children.map(finish);
    const value = draft.value ?? tidy(sumOf(children, (child) => child.value));
    const { style } = sheet.styled(draft.id, []);
    return { label: draft.label, value, figure: format(value), children, style };
  };
  return { roots: trees.roots.map(finish) };
}

function nextItem(source: Source): boolean {
  const start = source.offset;
  const hasItem = nextLine(source);
  warnOfTrailingSpaces(source, start, spacesBefore(source.text, source.offset) > 0);
  return hasItem;
}

function spacesBefore(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return offset - start;
}

/** `"Section":::class` or `"Leaf": 12:::class` */
function readItem(source: Source, id: string, sheet: StyleSheet): NodeDraft {
  const { next, offset } = source;
  if (!source.eat(/["']/y)) source.expected('a name in quotes, "classDef" or "title"');
  const label = toLabel(source, source.until(next, 'a string'), offset);
  const item: NodeDraft = { id, label, children: [] };
  const nameEnd = source.offset;
  const earlyClass = readClass(source);
  const classEnd = source.offset;
  if (source.eat(SEPARATOR)) {
    const start = source.offset;
    const isAccepted = source.sees(/[\d_.,]+[ \t]*(?![^\n])/y);
    const written =
      source.take(NUMBER) ?? expectedUnless(isAccepted, source, 'a number that is not negative');
    if (earlyClass) {
      const fix = [replace(nameEnd, classEnd, ''), insert(source.offset, `:::${earlyClass}`)];
      source.warn('Found a value after a class; Mermaid expects the class last', start, fix);
    }
    item.value = toNumber(source, written.replace(/[_,]/g, ''), start);
  }
  const className = earlyClass ?? readClass(source);
  if (className) sheet.assign(id, className);
  return item;
}

function readClass(source: Source): string | undefined {
  const name = source.match(CLASS_NAME)?.[1];
  source.noteClasses(name ?? '');
  if (name) useClass(source, name, source.offset - name.length, false);
  return name;
}

/** Mermaid takes no hyphen in a class name, and defines none of one character. */
function useClass(source: Source, name: string, offset: number, isDefinition: boolean): void {
  source.ids?.add(name, offset);
  if (/^[A-Za-z_]\w*$/.test(name) && (name.length > 1 || !isDefinition)) return;
  source.warn(
    `Found the class name ${quote(name)}; Mermaid expects two or more letters, digits or "_"`,
    offset,
    () => source.ids?.rename(name, name.replace(/\W|^(?=\d)/g, '_').padEnd(2, '_')).edits,
  );
}
