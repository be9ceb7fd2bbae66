import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { printable } from '../../support/printable.js';
import { configFileIn, configFinder } from '../config/find.js';
import type { Settings } from '../config/settings.js';
import { causeOf, codeOf, UsageError } from '../failure.js';
import { pathWithin } from '../files/paths.js';
import { type Project, projectOf } from '../files/project.js';
import { walk } from '../files/walk.js';

interface Found {
  dialect: NonNullable<Settings['dialect']>;
  /** The folders that hold the dialect's pages, from the config's. Empty when all pages are in it. */
  folders: string[];
}

/** The dialect of the sites and books in a folder. Where they differ, or there is none, each page is judged by itself. */
async function findDialect(folder: string): Promise<Found> {
  const own = projectOf(folder);
  const projects = new Set<Project | undefined>([own, projectOf(join(folder, 'docs'))]);
  const configFor = configFinder(false, (settings) => settings);
  for await (const { path } of walk(folder, { configFor })) projects.add(projectOf(dirname(path)));
  const found = [...projects].filter((project) => project !== undefined);
  if (new Set(found.map(({ dialect }) => dialect)).size !== 1) return { dialect: 'auto', folders: [] };
  const folders = own ? [] : found.flatMap(({ pages }) => pathWithin(folder, pages) ?? []);
  return { dialect: found[0].dialect, folders: folders.sort() };
}

function configText({ dialect, folders }: Found): string {
  const exceptions = folders.map((folder) => `!/${folder.replace(/[\\*?()[\]{}|]/g, '\\$&')}`);
  const globs = ['**', ...exceptions].map((glob) => `'${glob.replaceAll("'", "''")}'`);
  const outside = `# Pages outside the site, such as the README, are judged by themselves.
overrides:
  - files: [${globs.join(', ')}]
    dialect: auto
`;
  return `# Repair what is broken, and keep each file's own style.
minimal: true

# Beside tables and lists: drawings, code fences and Mermaid.
mode: diagram
fences: true
mermaid: true

# gfm, mkdocs, myst, pandoc, obsidian or marp. auto goes by the project and the page.
dialect: ${dialect}
${folders.length > 0 ? outside : ''}
# A rule takes error, warn or off. To list them: ascfix --explain
# rules:
#   table-alignment: warn

# ignore: [CHANGELOG.md]
`;
}

/** Writes a first config, and gives the words that say so. */
export async function init(paths: readonly string[], chosen: Settings['dialect']): Promise<string> {
  const [folder = '.'] = paths;
  if (paths.length > 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError('--init takes one folder that exists, or none');
  const refusal = (name: string): Error => new UsageError(`${name} already exists, so --init wrote nothing`);
  // A second config in the folder would hide the first, or be hidden by it.
  const existing = configFileIn(folder);
  if (existing) throw refusal(existing.endsWith('package.json') ? `a config in ${existing}` : existing);
  const found = chosen ? { dialect: chosen, folders: [] } : await findDialect(folder);
  const file = join(folder, '.ascfixrc');
  try {
    writeFileSync(file, configText(found), { flag: 'wx' });
  } catch (error) {
    throw codeOf(error) === 'EEXIST' ? refusal(file) : new Error(`${file}: not written: ${causeOf(error)}`);
  }
  return `Wrote ${printable(file)}, with the dialect ${found.dialect}. To see what is broken: ascfix --check .\n`;
}
