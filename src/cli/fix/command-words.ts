import { lstatSync } from 'node:fs';
import { UsageError } from '../failure.js';
import { nearestWord } from '../nearest-word.js';
import { SUBCOMMANDS } from '../subcommands.js';

/** Commands of other tools, and the flags that do their work here. */
const HABITS = new Map([
  ['check', '--check'],
  ['lint', '--check'],
  ['fix', '-i'],
  ['fmt', '-i'],
  ['format', '-i'],
  ['help', '--help'],
]);

const FLAG_WORDS = new Map([
  ...HABITS,
  ['init', '--init'],
  ['explain', '--explain'],
  ['rules', '--explain'],
  ['diff', '--diff'],
  ['version', '--version'],
]);

/** What a path that is not there may have been meant as: a flag, or a command that was mistyped or did not come first. */
export function adviceForWord(word: string): string | undefined {
  const meant = /^[a-z]+$/.test(word) && nearestWord(word, [...SUBCOMMANDS.keys(), ...FLAG_WORDS.keys()]);
  if (!meant) return undefined;
  const flag = FLAG_WORDS.get(meant);
  return flag ? `did you mean the flag "ascfix ${flag}"?` : `did you mean the command "ascfix ${meant}"?`;
}

/**
 * Stops a run such as `ascfix check .`, whose error the documents would bury. A word that is less sure to be meant as
 * a command stops only a run that prints documents; in any other it is one file that failed.
 */
export function refuseCommandWords(paths: readonly string[], printsDocuments: boolean): void {
  for (const [index, word] of paths.entries()) {
    const wouldBeBuried = index === 0 && paths.length > 1 && printsDocuments;
    const advice = (HABITS.has(word) || wouldBeBuried) && adviceForWord(word);
    if (advice && !lstatSync(word, { throwIfNoEntry: false }))
      throw new UsageError(`${word}: no such file or folder; ${advice}`);
  }
}
