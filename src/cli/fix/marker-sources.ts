import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, win32 } from 'node:path';
import { isMermaidPath } from '../../rules/markers/words.js';
import { causeOf } from '../failure.js';
import { decode } from '../files/encoding.js';
import { pathWithin } from '../files/paths.js';
import { refuseLarger } from '../files/read.js';
import { repositoryOf } from '../git/repository.js';
import { withoutBom } from '../output/text.js';
import type { NamedFile } from './how-to-read.js';
import { realPathOf } from './real-path.js';

/** The nearest Git work tree; without one, the working folder if the document lies in it, else its own folder. */
function projectOf(folder: string): string {
  const repository = repositoryOf(folder);
  if (repository) return repository;
  const working = realPathOf('.');
  return pathWithin(working, folder) === undefined ? folder : working;
}

/**
 * Follows a path one name at a time, and stops where it would leave the project. So the refusal is the
 * same whatever lies outside, and tells nothing of it.
 */
function follow(project: string, path: string): string {
  const way = pathWithin(project, path);
  if (way === undefined) throw new Error('it lies outside the project');
  return way.split('/').reduce((folder, name) => {
    const next = join(folder, name);
    if (!lstatSync(next).isSymbolicLink()) return next;
    const real = existsSync(next) ? realpathSync.native(next) : undefined;
    if (real !== undefined && pathWithin(project, real) !== undefined) return real;
    throw new Error('a link on its way leads outside the project, or nowhere');
  }, project);
}

function readSourceFile(folder: string, path: string, maxSize: number): string {
  if (win32.isAbsolute(path)) throw new Error("expected a path from the document's folder");
  const file = follow(projectOf(folder), resolve(folder, path));
  // A syntax error quotes its source, so a link must not bring in a file such as .env.
  if (!isMermaidPath(file)) throw new Error('it is a link to a file that is not .mmd or .mermaid');
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  refuseLarger(stats.size, maxSize);
  return withoutBom(decode(readFileSync(file)).text);
}

/** Reads the files that the markers of one document name. */
export function sourceReaderFor({ name, anonymous, settings }: NamedFile): (path: string) => string {
  const folder = anonymous ? realPathOf('.') : dirname(realPathOf(name));
  return (path) => {
    try {
      return readSourceFile(folder, path, settings.maxSize);
    } catch (error) {
      throw new Error(causeOf(error), { cause: error });
    }
  };
}
