import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';

const NO_TYPES = ['--declaration', 'false', '--declarationDir', 'null'];

const INPUTS = ['src', 'scripts', 'docs/gallery.md', 'package.json', 'package-lock.json', 'tsconfig.json'];
/** A file that each step of the build writes, in their order. */
const OUTPUTS = ['build/index.js', 'dist/bin/digest', 'dist/playground/LICENSES.txt'];

/** A folder counts too, as its time shows that a file was removed. */
function lastChange(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  const inner = stats?.isDirectory() ? fs.readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? NaN, ...inner);
}

function isBuilt() {
  const times = [Math.max(...INPUTS.map(lastChange)), ...OUTPUTS.map(lastChange)];
  return times.every((time, step) => step === 0 || time > times[step - 1]);
}

/** Tests try the package that users get. Unless dist/ is up to date, this builds one for the run, away from it. */
export default function setup({ provide }) {
  if (isBuilt()) return void provide('package', fs.realpathSync('.'));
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
