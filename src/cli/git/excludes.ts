import { readFileSync, statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { askGit, comparable } from './run.js';

/** As in git, a file that is not there, or cannot be read, says nothing. */
function textOf(file: string): string {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

/** A `.git` file leads to the real folder, and that of a linked work tree on to the one that all share. */
function commonFolderOf(repository: string): string {
  const link = /^gitdir: (.+)/.exec(textOf(join(repository, '.git')))?.[1];
  const own = resolve(repository, link ?? '.git');
  return resolve(own, textOf(join(own, 'commondir')).trim());
}

/** Git is asked, as its config has many files and conditional includes. */
function excludesFileOf(repository: string): string | undefined {
  const chosen = askGit(repository, 'config', '-z', '--path', '--get', 'core.excludesFile').records?.[0];
  if (chosen !== undefined) return resolve(repository, chosen);
  const { XDG_CONFIG_HOME, HOME, USERPROFILE } = process.env;
  const home = HOME || USERPROFILE;
  const configs = XDG_CONFIG_HOME || (home && join(home, '.config'));
  return configs ? join(configs, 'git/ignore') : undefined;
}

/** The patterns of `core.excludesFile` and then of `info/exclude`, so that the last match decides. */
export function privateExcludes(repository: string): string[] {
  return [excludesFileOf(repository), join(commonFolderOf(repository), 'info/exclude')]
    .map((file) => (file === undefined ? '' : textOf(file)))
    .filter((text) => /^[^#\r\n]/m.test(text));
}

/** Whether git tracks a path from the repository's top, or a file inside it. Git is asked on the first call. */
export function trackedTest(repository: string): (way: string) => boolean {
  let tracked: Set<string> | undefined;
  return (way) => {
    if (!tracked) {
      tracked = new Set(askGit(repository, 'ls-files', '-z').records?.map(comparable));
      // The loop also meets what it adds, and so climbs to the top.
      for (const path of tracked) tracked.add(posix.dirname(path));
    }
    return tracked.has(comparable(way));
  };
}
