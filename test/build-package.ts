import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';

const NO_TYPES = ['--declaration', 'false', '--declarationDir', 'null'];

/**
 * Builds the package once for a run, away from dist/, so that tests try what users get and need no build.
 * BUILT_PACKAGE names a folder that holds a build already.
 */
export default function setup({ provide }) {
  if (process.env.BUILT_PACKAGE) return void provide('package', process.env.BUILT_PACKAGE);
  fs.mkdirSync('node_modules/.cache', { recursive: true });
  const folder = fs.realpathSync(fs.mkdtempSync('node_modules/.cache/package-'));
  const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
  fs.copyFileSync('package.json', join(folder, 'package.json'));
  node('node_modules/typescript/bin/tsc', '--noCheck', '--outDir', join(folder, 'build'), ...NO_TYPES);
  node('scripts/bundle.js', folder);
  node('scripts/playground.js', folder);
  provide('package', folder);
  return () => fs.rmSync(folder, { recursive: true });
}
