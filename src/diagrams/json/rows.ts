import { printable } from '../../support/printable.js';
import type { Value } from './model.js';

/** What the text and the SVG both show of a value. */
export interface Row {
  readonly value: Value;
  /** The root has no key, so its lines stand in the key's place. */
  readonly label: readonly string[];
  readonly lines: readonly string[];
  readonly children: readonly Row[];
}

export function toRow(value: Value): Row {
  const { key, isFolded } = value;
  const lines = linesOf(value).map(printable);
  const children = isFolded ? [] : value.children.map(toRow);
  if (key === undefined) return { value, label: lines, lines: [], children };
  return { value, label: [printable(key.trim() === key && key !== '' ? key : `"${key}"`)], lines, children };
}

function linesOf(value: Value): readonly string[] {
  const [first, ...rest] = value.lines.length > 0 ? value.lines : [summaryOf(value)];
  const marks = `${value.isFolded ? '+ ' : ''}${value.anchor === undefined ? '' : `&${value.anchor} `}`;
  return [marks + first, ...rest];
}

function summaryOf({ kind, children: { length } }: Value): string {
  const count = length === 0 ? '' : `${length} ${kind === 'object' ? 'key' : 'item'}${length > 1 ? 's' : ''}`;
  return kind === 'object' ? `{${count}}` : `[${count}]`;
}
