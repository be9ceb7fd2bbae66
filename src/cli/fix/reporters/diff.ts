import { relative } from 'node:path';
import type { Palette } from '../../output/color.js';
import { complain, print } from '../../output/streams.js';
import { terminalOf } from '../../output/terminal.js';
import { printableLines } from '../../output/text.js';
import type { Plan } from '../plan.js';
import type { Reporter } from './reporter.js';

const HEADER_LINES = 2;

function painted(line: string, index: number, palette: Palette): string {
  if (index < HEADER_LINES) return palette.bold(line);
  if (line.startsWith('@')) return palette.cyan(line);
  if (line.startsWith('+')) return palette.green(line);
  return line.startsWith('-') ? palette.red(line) : line;
}

/** Exact bytes where a program may apply the patch. A terminal, or colour, means that a person reads it. */
export function diffReporter({ patchFolder }: Plan, quiet = false): Reporter {
  return {
    async file({ entry, repaired }, palette) {
      if (!entry.diff) return;
      if (terminalOf('stdout') || palette.isColorSupported) {
        const lines = printableLines(entry.diff).split('\n');
        await print(lines.map((line, index) => painted(line, index, palette)).join('\n'));
      } else {
        await print(entry.diff);
      }
      if (repaired?.encoding !== 'utf-8') {
        await complain(`${entry.file}: a patch cannot be applied to UTF-16; repair it with --in-place`);
      }
    },
    async end(entries) {
      const way = relative('.', patchFolder);
      if (way && !quiet && entries.some(({ diff }) => diff))
        await complain(`the patch leaves the working folder, so its paths start at "${way}"; apply it there`);
    },
  };
}
