import { execFileSync } from 'node:child_process';
import { lstatSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--ignore-scripts', '--silent'], { cwd, encoding: 'utf8' });

/** What an install of the tarball takes on the disk, beside one of Mermaid. It needs the registry. */
export function install(_, scratch) {
  const tarball = join(scratch, npm(scratch, 'pack', ROOT).trim());
  return Object.entries({ ascfix: tarball, 'Mermaid 13': 'mermaid@13' }).map(([name, spec]) => {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    npm(project, 'install', spec);
    const folder = join(project, 'node_modules');
    const { packages } = JSON.parse(readFileSync(join(folder, '.package-lock.json'), 'utf8'));
    const bytes = readdirSync(folder, { recursive: true }).reduce(
      (sum, path) => sum + 512 * lstatSync(join(folder, path)).blocks,
      0,
    );
    return `${name}: ${Object.keys(packages).length} packages, ${Math.round(bytes / 1e6)} MB`;
  });
}
