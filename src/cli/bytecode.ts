import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Bytecode is safe to run only in the version of Node, and on the platform, that made it. */
export function bytecodeFolder(bundleFolder: string): string {
  return join(bundleFolder, `${process.version}-${process.platform}-${process.arch}`);
}

/** A file of the bundled command, as a script whose value is a CommonJS module's function. */
export function compileChunk(filename: string, bytecode?: Buffer): Script {
  const source = `(function(exports,require,module,__filename){${readFileSync(filename, 'utf8')}\n})`;
  return new Script(source, { filename, cachedData: bytecode });
}
