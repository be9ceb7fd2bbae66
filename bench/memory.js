import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, execute, writeDocuments } from './product.js';

const FILES = 10_000;
const DOCUMENT_BYTES = 20 * 2 ** 20;

/** The peak resident memory of `--all --check` and `--all -i`, on the given documents repeated as often as it takes. */
export function memory({ documents }, scratch) {
  const probe = join(scratch, 'probe.cjs');
  writeFileSync(probe, "process.on('exit', () => console.error(`\\n${process.resourceUsage().maxRSS}`));");
  const peak = (name, texts, action = '--check') => {
    const folder = writeDocuments(join(scratch, name), texts);
    const { stderr } = execute(process.execPath, ['-r', probe, COMMAND, '--all', action, '.'], folder);
    return `${Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024)} MB`;
  };
  const nth = (index) => documents[index % documents.length];
  const parts = [];
  for (let bytes = 0; bytes < DOCUMENT_BYTES; bytes += Buffer.byteLength(parts.at(-1)))
    parts.push(nth(parts.length));
  const large = [parts.join('\n')];
  return [
    `${FILES} files: ${peak(
      'many',
      Array.from({ length: FILES }, (_, index) => nth(index)),
    )}`,
    `one 20 MB document: ${peak('large', large)}, and ${peak('large', large, '-i')} to repair it`,
  ];
}
