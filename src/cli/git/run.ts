import { spawnSync } from 'node:child_process';
import { causeOf, codeOf } from '../failure.js';

/** A hook gets these from git, and they would point every command at the hook's own repository. */
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX)$/;

/** `records` are the parts of the output, as `-z` divides it. `complaint` is empty when git failed without a word. */
type Answer = { records: string[]; complaint?: undefined } | { records?: undefined; complaint: string };

/** Asks git about the work tree whose top is `repository`. */
export function askGit(repository: string, ...args: string[]): Answer {
  // Windows would else run a git.exe that lies in the checkout.
  process.env.NoDefaultCurrentDirectoryInExePath ??= '1';
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name)));
  const { error, status, stdout, stderr } = spawnSync(
    'git',
    ['-C', repository, '-c', 'core.fsmonitor=', '-c', 'diff.autoRefreshIndex=true', ...args],
    { env, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  if (error)
    return { complaint: codeOf(error) === 'ENOENT' ? 'git is not installed' : `git: ${causeOf(error)}` };
  if (status !== 0) return { complaint: stderr.split('\n')[0].replace(/^(?:fatal|error): /, 'git: ') };
  return { records: stdout.replace(/\0$/, '').split('\0') };
}

/** One spelling for a path from git and from the disk: macOS keeps accents apart from their letters, and git joins them. */
export function comparable(path: string): string {
  return path.normalize('NFC');
}
