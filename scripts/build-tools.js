import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_PACKAGES } from './bundled-packages.js';

/** With the bundled packages, the dev dependencies that a build needs. The others are for tests, and far larger. */
const BUILD_TOOL = /^(?:typescript|rolldown|@types\/.*)$/;

/** The flags undo what an outer npm hands down through the environment. */
const INSTALL =
  'npm install --global=false --location=project --prefix=. --package-lock --package-lock-only=false ' +
  '--dry-run=false --engine-strict=false --include=optional --ignore-scripts --no-audit --no-fund';

const readJson = (name) => JSON.parse(readFileSync(name, 'utf8'));

/** The bundler is loaded, since it may be there without its native part. */
export function buildToolsLoad() {
  const probe = "require.resolve('./node_modules/typescript'); import('rolldown')";
  return spawnSync(process.execPath, ['--eval', probe]).status === 0;
}

/** The versions of Node that the bundler's makers support. */
export function supportedNodes() {
  return readJson('package-lock.json').packages['node_modules/rolldown'].engines.node;
}

/** Replaces node_modules with the dependencies and the build tools, at the versions of the lock file. */
export function installBuildTools() {
  const { dependencies, devDependencies } = readJson('package.json');
  const tools = Object.entries(devDependencies).filter(
    ([name]) => BUILD_TOOL.test(name) || BUNDLED_PACKAGES.includes(name),
  );
  const manifest = { dependencies: { ...dependencies, ...Object.fromEntries(tools) } };
  const lock = readJson('package-lock.json');
  // npm silently drops the bundler's native part on a Node that it does not name, such as 20.18, where it works.
  for (const entry of Object.values(lock.packages)) delete entry.engines;

  const folder = mkdtempSync('build-tools-');
  try {
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'package-lock.json'), JSON.stringify(lock));
    execSync(INSTALL, { cwd: folder, stdio: 'inherit' });
    rmSync('node_modules', { recursive: true, force: true });
    renameSync(join(folder, 'node_modules'), 'node_modules');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
