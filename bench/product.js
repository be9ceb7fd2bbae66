import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The build under test. ASCFIX_DIST names another, to compare two. */
const dist = resolve(process.env.ASCFIX_DIST ?? fileURLToPath(new URL('../dist', import.meta.url)));

export const LIBRARY = pathToFileURL(join(dist, 'index.js')).href;
export const { extract, fix, render, validate } = await import(LIBRARY);
export const COMMAND = join(dist, 'bin/ascfix.cjs');

/** Runs a linter to its end. Exit code 1 only means that it found something. */
export function execute(program, args, cwd, input) {
  // Extra certificates slow every start of Node alike, which would flatter a ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const result = spawnSync(program, args, { cwd, env, input, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status !== 0 && result.status !== 1)
    throw new Error(`${program} failed: ${result.error ?? result.stderr}`);
  return result;
}

export function writeDocuments(folder, documents) {
  mkdirSync(folder, { recursive: true });
  documents.forEach((text, index) => writeFileSync(join(folder, `${index}.md`), text));
  return folder;
}
