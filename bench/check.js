import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { denseDocuments } from './dense-documents.js';
import { COMMAND, execute, writeDocuments } from './product.js';
import { inTurns, ms, times } from './timing.js';

const RUMDL_ARGS = ['check', '--no-cache', '--enable', 'MD004,MD005,MD007,MD048,MD055,MD056,MD060', '.'];

/** Whole processes. npm installs rumdl as a Node launcher; its binary is timed without that. */
export function check({ documents }, scratch) {
  const { resolve } = createRequire(import.meta.url);
  const home = dirname(resolve(`@rumdl/cli-${process.platform}-${process.arch}/package.json`));
  const compare = (name, texts) => {
    const folder = writeDocuments(join(scratch, name), texts);
    const [ours, theirs, cached] = inTurns(
      15,
      () => execute(process.execPath, [COMMAND, '--all', '--check', '.'], folder),
      () => execute(join(home, 'rumdl'), RUMDL_ARGS, folder),
      () => execute(process.execPath, [COMMAND, '--all', '--check', '--cache', '.'], folder),
    );
    return `${times(ours / theirs)} the time of rumdl's binary (${ms(ours)}, ${ms(theirs)}); with --cache ${times(cached / theirs)} (${ms(cached)})`;
  };
  return [
    `the documents: ${compare('given', documents)}`,
    `CJK, tables and drawings: ${compare('dense', denseDocuments(300))}`,
  ];
}
