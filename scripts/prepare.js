// Builds the package wherever it is installed from source: in a clone, from a git URL, or by the Action.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildToolsLoad, installBuildTools, supportedNodes } from './build-tools.js';

/** npm clones a git URL into its cache, runs this script there twice, packs the result and removes the clone. */
const isTemporaryClone = /[\\/]_cacache[\\/]tmp[\\/]/.test(process.cwd());

/**
 * npm before 12 hands `--global` down to the install that should fetch the clone's dev dependencies. That one
 * fetches none, and puts a link to the clone where the package is about to be unpacked. This puts a folder back.
 *
 * The same install would wipe out dependencies that npm is unpacking meanwhile. `bundleDependencies` in
 * package.json prevents that: npm unpacks a package that has any before it starts on the others.
 */
function undoGlobalLink() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

function build() {
  if (!buildToolsLoad()) {
    // A developer's own node_modules is never replaced.
    const mayInstall = isTemporaryClone || !existsSync('node_modules');
    if (mayInstall) installBuildTools();
    if (!mayInstall || !buildToolsLoad()) {
      console.error(
        `ascfix cannot be built: TypeScript or the bundler does not load on Node ${process.versions.node}. ` +
          `Use Node ${supportedNodes()}${mayInstall ? '' : ', and run: npm ci --include=dev'}`,
      );
      return 1;
    }
  }
  return spawnSync('npm run build', { shell: true, stdio: 'inherit' }).status ?? 1;
}

if (isTemporaryClone) undoGlobalLink();
if (!isTemporaryClone || !existsSync('dist')) process.exitCode = build();
