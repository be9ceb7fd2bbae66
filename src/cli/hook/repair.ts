import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../support/diagnostic.js';
import { configOrMinimal, type FileConfig } from '../config/find.js';
import { DEFAULT_SETTINGS } from '../config/settings.js';
import { admit, enterFolder, type Gitignores } from '../files/gitignore.js';
import { openTarget } from '../files/open.js';
import { pathWithin } from '../files/paths.js';
import { hasExtension, MERMAID_EXTENSIONS } from '../files/syntax.js';
import type { Target } from '../files/target.js';
import { fixFile, type FileOutcome, type RepairJob } from '../fix/fix-file.js';
import { withFlags } from '../fix/flag-settings.js';
import type { FixFlags } from '../fix/flags.js';
import { howToRead } from '../fix/how-to-read.js';
import { repositoryOf } from '../git/repository.js';
import { errorsAlone } from '../output/quiet.js';
import type { Place } from './locate.js';

export interface Repair {
  /** The rules that changed the file; nothing if it is as the agent wrote it. */
  repairedBy?: string[];
  /** The file as it is now. */
  text: string;
  /** What is still wrong, at its place in `text`. */
  left: Diagnostic[];
}

const REPAIR: RepairJob = {
  writes: true,
  validates: true,
  checks: false,
  diffs: false,
  patchFolder: '.',
  seeksRaggedDrawing: false,
};

/** Goes down to the file as a walk would: from its repository's top or, outside one, the working folder. */
async function isGitignored(file: string): Promise<boolean> {
  const home = dirname(file);
  let path = repositoryOf(home) ?? (pathWithin('.', home) === undefined ? home : process.cwd());
  const names = (pathWithin(path, file) ?? '').split('/');
  let governing: Gitignores | undefined = [];
  for (const [index, name] of names.entries()) {
    const inner = await enterFolder(governing, path);
    path = join(path, name);
    governing = admit(inner, path, index < names.length - 1);
    if (!governing) return true;
  }
  return false;
}

async function isLeftOut({ name, isIgnored, settings }: FileConfig): Promise<boolean> {
  const { extensions, gitignore } = settings;
  if (isIgnored || (extensions !== DEFAULT_SETTINGS.extensions && !hasExtension(name, extensions)))
    return true;
  return gitignore && isGitignored(name);
}

/** Without `mermaid`, a diagram file would be read as plain text, and its errors would go untold. */
async function isDiagramToCheck(target: Target): Promise<boolean> {
  if (target.settings.mermaid || !hasExtension(target.name, MERMAID_EXTENSIONS)) return false;
  const opened = await openTarget(target);
  const asked = { ...target, settings: { ...target.settings, mermaid: true } };
  return opened.status === 'opened' && howToRead(asked, opened.text, undefined).syntax === 'mermaid';
}

/** Throws if the file is left as it was because the config is wrong, or it cannot be read or written. */
export async function repairWritten({ file, realPath }: Place, flags: FixFlags): Promise<Repair | undefined> {
  const configOf = (path: string): Promise<FileConfig> =>
    configOrMinimal(path, flags.config, withFlags(flags));
  const config = await configOf(file);
  if (await isLeftOut(config)) return undefined;
  if (realPath !== file && (await isLeftOut(await configOf(realPath)))) return undefined;

  // Left open, `mermaid` would be turned on by the syntax of a diagram file.
  const settings = { ...config.settings, mermaid: config.settings.mermaid ?? false };
  const target: Target = { path: file, name: file, settings, named: true };
  const job: RepairJob = { ...REPAIR, syntax: (await isDiagramToCheck(target)) ? 'mermaid' : undefined };
  const { entry, source } = await fixFile(target, job);
  if (entry.status === 'error') throw new Error(entry.error);
  if (entry.status === 'skipped') throw new Error(entry.reason);
  if (entry.status === 'unchanged') return whatIsLeft({ entry, source }, flags);

  const repairedBy = new Set(entry.diagnostics.filter(({ fixable }) => fixable).map(({ rule }) => rule));
  // A repair may add lines, and the model needs the places in the file that it will read.
  const after = await fixFile(target, { ...job, writes: false });
  return { ...whatIsLeft(after, flags), repairedBy: [...repairedBy] };
}

/** A diagram of a type that we cannot check is no fault of the model's. */
function whatIsLeft({ entry, source = '' }: Omit<FileOutcome, 'target'>, { quiet }: FixFlags): Repair {
  const { diagnostics } = quiet ? errorsAlone(entry) : entry;
  return {
    text: source,
    left: diagnostics.filter(({ fixable, rule }) => !fixable && rule !== 'mermaid-unchecked'),
  };
}
