import { appendFileSync, statSync } from 'node:fs';
import { printable } from '../../../support/printable.js';
import { counted } from '../../output/text.js';
import type { Annotation } from './findings.js';

/** GitHub drops a step's whole summary past 1 MiB. The rest is room for the last line. */
const MOST_BYTES = 1024 * 1024 - 200;

const TABLE_HEAD = '| Place | Level | Rule | Message |\n| --- | --- | --- | --- |\n';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Users' text, which must start no markup and end no cell. */
function escaped(text: string): string {
  return printable(text).replace(/[&<>\\`*_~[\]|$]/g, (mark) => ENTITIES[mark] ?? `\\${mark}`);
}

/** Outside `code`, GitHub would show the `:100:` of a place as an emoji. */
function row({ level, message, path, at }: Annotation): string {
  const place = at ? `${path}:${at.line}:${at.column}` : path;
  return `| <code>${escaped(place)}</code> | ${level} | ${at?.rule ?? ''} | ${escaped(message)} |\n`;
}

/** A table for each group that has findings, as far as they fit in `room` bytes. */
function summaryOf(groups: Record<string, readonly Annotation[]>, room: number): string {
  const rows = Object.entries(groups).flatMap(([title, findings]) => {
    const head = `\n### ascfix: ${title} (${findings.length})\n\n${TABLE_HEAD}`;
    return findings.map((finding, index) => (index === 0 ? head : '') + row(finding));
  });
  let bytes = 0;
  const shown = rows.filter((text) => (bytes += Buffer.byteLength(text)) <= room);
  const left = rows.length - shown.length;
  return shown.join('') + (left > 0 ? `\nThe step's log has ${counted(left, 'more finding')}.\n` : '');
}

/** Other commands of the step may have written to the file already. */
export function appendJobSummary(file: string, groups: Record<string, readonly Annotation[]>): void {
  const room = MOST_BYTES - (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  if (room > 0) appendFileSync(file, summaryOf(groups, room));
}
