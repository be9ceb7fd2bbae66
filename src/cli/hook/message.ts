import type { Diagnostic } from '../../support/diagnostic.js';
import { printable } from '../../support/printable.js';
import { pathWithin } from '../files/paths.js';
import { paletteFor } from '../output/color.js';
import { diagnosticsWithSource } from '../output/diagnostics.js';
import { counted, withoutBom } from '../output/text.js';
import type { Place } from './locate.js';
import type { Repair } from './repair.js';

/** Claude Code cuts a message at 10,000 characters. These keep ours below that, whatever the file holds. */
const MAX_LISTED = 20;
const MAX_LIST_LENGTH = 6000;
const MAX_PART_LENGTH = 600;

function clipped(text: string): string {
  const line = printable(text);
  if (line.length <= MAX_PART_LENGTH) return line;
  return `${line.slice(0, MAX_PART_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Errors come first, so that a long list loses only warnings. */
function listOf(name: string, { text, left }: Repair): string[] {
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  const [source, plain] = [withoutBom(text), paletteFor('stdout', 'never')];
  const items: string[] = [];
  let length = 0;
  for (const diagnostic of left.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_LISTED)) {
    const short = { ...diagnostic, message: clipped(diagnostic.message) };
    const item = diagnosticsWithSource(name, source, [short], plain).trimEnd();
    if ((length += item.length) > MAX_LIST_LENGTH) break;
    items.push(item);
  }
  return items.length < left.length ? [...items, `… and ${left.length - items.length} more.`] : items;
}

/** Empty when all is well. It states facts: a model distrusts a hook's text that reads like a command. */
export function repairMessage({ file, folder }: Place, repair: Repair): string {
  const { repairedBy, left } = repair;
  const lines: string[] = [];
  if (repairedBy)
    lines.push(
      `ascfix repaired ${clipped(file)} (${repairedBy.join(', ')}). ` +
        'The file has changed on disk, so it needs to be read again before the next edit.',
    );
  if (left.length > 0)
    lines.push(
      `ascfix could not repair ${counted(left.length, 'problem')} in ${clipped(file)}. ` +
        'What follows is left to mend, with the line numbers of the file as it is now:',
      ...listOf(clipped(pathWithin(folder, file) ?? file), repair),
    );
  return lines.join('\n');
}

export function failureMessage({ file }: Place, cause: string): string {
  return `ascfix left ${clipped(file)} as it was written: ${clipped(cause)}`;
}
