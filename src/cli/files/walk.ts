import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { ConfigFinder } from '../config/find.js';
import { DEFAULT_SETTINGS } from '../config/settings.js';
import { causeOf } from '../failure.js';
import { admit, enterFolder, gitignoresAbove, type Gitignores } from './gitignore.js';
import type { Glob } from './glob.js';
import { pathWithin } from './paths.js';
import { hasExtension, MERMAID_EXTENSIONS } from './syntax.js';
import type { Target } from './target.js';

const NEVER_WALKED = new Set(['node_modules', 'target', 'vendor', 'dist', 'build']);

/** The stores of version control, which not even `--hidden` opens. */
const STORES = new Set(['.git', '.hg', '.jj', '.svn']);

export interface WalkOptions {
  configFor: ConfigFinder;
  /** Whether to enter folders whose names start with a dot. */
  hidden?: boolean;
}

interface Visit {
  folder: string;
  outer: Gitignores;
  /** Absent once a folder has matched it: all that such a folder holds is walked. */
  glob?: Glob;
}

/** A link in a checkout must not make us rewrite, or print, a file from elsewhere on the machine. */
function followLink(link: Target, realRoot: string): Target | undefined {
  try {
    if (!statSync(link.path).isFile()) return undefined;
    const realPath = realpathSync.native(link.path);
    if ([realRoot, '.'].some((home) => pathWithin(home, realPath) !== undefined))
      return { ...link, realPath };
    return { ...link, skipped: 'a link that leads out of the folder; name it to process it' };
  } catch (error) {
    return { ...link, error: causeOf(error) };
  }
}

function isShunned(folderName: string, hidden = false): boolean {
  return NEVER_WALKED.has(folderName) || (hidden ? STORES.has(folderName) : folderName.startsWith('.'));
}

function isWanted(name: string, extensions: string[], mermaid = false): boolean {
  const addsDiagrams = mermaid && extensions === DEFAULT_SETTINGS.extensions;
  return hasExtension(name, extensions) || (addsDiagrams && hasExtension(name, MERMAID_EXTENSIONS));
}

/** The files under `root` that a run should look at. Links to folders are not followed. */
export async function* walk(
  root: string,
  { configFor, hidden }: WalkOptions,
  rootGlob?: Glob,
): AsyncGenerator<Target> {
  const realRoot = realpathSync.native(root);
  const visits: Visit[] = [{ folder: root, outer: await gitignoresAbove(root), glob: rootGlob }];
  for (let visit = visits.pop(); visit; visit = visits.pop()) {
    const { folder, outer, glob } = visit;
    const { settings, settingsFor, ignores } = await configFor(folder);
    let entries: Dirent[], gitignores: Gitignores;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
      gitignores = await enterFolder(outer, folder);
    } catch (error) {
      yield { path: folder, name: folder, settings, named: false, error: causeOf(error) };
      continue;
    }
    const realFolder = join(realRoot, pathWithin(root, folder) ?? '');
    const letIn = (path: string, isFolder: boolean): Gitignores | undefined => {
      if (ignores(path, isFolder)) return undefined;
      return settings.gitignore ? admit(gitignores, path, isFolder) : gitignores;
    };

    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        const inner = (!isShunned(entry.name, hidden) || glob?.spells(entry.name)) && letIn(path, true);
        if (!inner) continue;
        if (!glob || glob.matches(path)) visits.push({ folder: path, outer: inner });
        else if (glob.reaches(path)) visits.push({ folder: path, outer: inner, glob });
        continue;
      }
      // An override may turn `mermaid` on, and so ask for diagram files.
      const mayBeWanted = glob?.picksKind || isWanted(entry.name, settings.extensions, true);
      if (!mayBeWanted || glob?.matches(path) === false || !letIn(path, false)) continue;
      const found: Target = { path, name: path, settings: settingsFor(path), named: false };
      if (!glob?.picksKind && !isWanted(entry.name, settings.extensions, found.settings.mermaid)) continue;
      if (entry.isFile()) yield { ...found, realPath: join(realFolder, entry.name) };
      const linked = entry.isSymbolicLink() && followLink(found, realRoot);
      if (linked) yield linked;
    }
  }
}
