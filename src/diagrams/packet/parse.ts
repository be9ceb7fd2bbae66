import { readConfig } from '../syntax/config.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import {
  checkCount,
  expectSign,
  inEscapedQuotes,
  nextLine,
  readChartTitle,
  readEscapedLabel,
} from '../syntax/values.js';
import type { PacketField, Packet } from './model.js';

const MAX_FIELDS = 5_000;
const MAX_BIT = 1_000_000_000;
const MAX_BITS_PER_ROW = 256;
const RANGE = /\+[ \t]*(\d+)|(\d+)(?:[ \t]*-[ \t]*(\d+))?/y;

export function parsePacket(source: Source): Packet {
  const fields: PacketField[] = [];
  while (nextLine(source)) {
    if (readChartTitle(source)) continue;
    checkCount(source, fields.length + 1, 'fields', MAX_FIELDS);
    const first = (fields.at(-1)?.last ?? -1) + 1;
    const last = readLastBit(source, first);
    fields.push({ first, last, label: readLabel(source) });
    source.endStatement('the end of the line');
  }
  const config = readConfig(source, 'packet');
  const bitsPerRow = Number(config.get('packet.bitsPerRow') ?? 32);
  if (!Number.isInteger(bitsPerRow) || bitsPerRow < 1 || bitsPerRow > MAX_BITS_PER_ROW) {
    source.pastLimit(
      `Found bitsPerRow ${bitsPerRow}; expected 1 to ${MAX_BITS_PER_ROW}`,
      source.keywordOffset,
    );
  }
  return { fields, bitsPerRow, showBits: config.get('packet.showBits') !== 'false' };
}

function readLastBit(source: Source, first: number): number {
  const { offset } = source;
  const [, count, start, end]: (string | undefined)[] =
    source.match(RANGE) ?? source.expected('bits such as "0-15", "16" or "+8"');
  if (start !== undefined && Number(start) !== first)
    source.expected(`a field that starts at bit ${first}`, offset);
  const last = count === undefined ? Number(end ?? start) : first + Number(count) - 1;
  if (last < first) source.expected('a field of one bit or more', offset);
  if (last > MAX_BIT)
    source.pastLimit(`Found bit ${last}; expected a field that ends by bit ${MAX_BIT}`, offset);
  const zeros = Array.from(
    source.text.slice(offset, source.offset).matchAll(/\b0+(?=\d)/g),
    ({ 0: found, index }) => replace(offset + index, offset + index + found.length, ''),
  );
  if (zeros.length > 0) source.warn('Found a number that starts with 0; Mermaid expects none', offset, zeros);
  return last;
}

function readLabel(source: Source): Label {
  expectSign(source, ':', '":" and a label');
  if (source.atStatementEnd()) source.expected('a label in quotes');
  const label = readEscapedLabel(source);
  if (label) return label;
  const { offset } = source;
  const written = source.restOfLine();
  source.warn(
    'Found a label without quotes; Mermaid expects them',
    offset,
    /^[“‘]/.test(written) ? undefined : inEscapedQuotes(written, offset),
  );
  return labelLines(written);
}
