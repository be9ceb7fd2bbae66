import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { pathToFileURL } from 'node:url';

/** Compiles every function of the command's files ahead, for `src/cli/start.ts` to load. */
export async function writeBytecode(dist, folder, names) {
  const { bytecodeFolder, compileChunk } = await import(pathToFileURL(join(dist, 'cli/bytecode.js')).href);
  setFlagsFromString('--no-lazy');
  const scripts = names.map((name) => compileChunk(join(folder, name)));
  // V8 stamps bytecode with its flags, and turns it down in a run that has others.
  setFlagsFromString('--lazy');
  const target = bytecodeFolder(folder);
  mkdirSync(target);
  names.forEach((name, index) =>
    writeFileSync(join(target, `${name}.bin`), scripts[index].createCachedData()),
  );
}
