import type { Command } from 'commander';
import { checkedOption, listOption } from '../arguments.js';
import { READERS } from '../config/settings.js';
import { pathsOrStdin } from './read.js';

export interface FileFlags {
  ext?: string[];
  since?: string;
  hidden?: boolean;
  maxSize?: number;
  gitignore?: boolean;
  /** `false` comes from `--no-config`. */
  config?: string | false;
  stdinFilepath?: string;
}

/** The flags that choose files, for every command that walks folders. */
export function withFileFlags(command: Command, defaultExtensions: string): Command {
  return command
    .optionsGroup('Files:')
    .addOption(
      listOption(
        '-e, --ext <list>',
        `what to look for in folders (default: ${defaultExtensions})`,
        READERS.extensions,
      ),
    )
    .option('--since <ref>', 'only files that differ from this git revision, or are untracked')
    .option('--hidden', 'also walk hidden folders such as .github, but never .git')
    .addOption(
      checkedOption('--max-size <size>', 'skip larger files, as in 500KB (default: 100MB)', READERS.maxSize),
    )
    .option('--no-gitignore', 'also walk what git ignores')
    .option('--config <file>', 'use this config, not the nearest to each file')
    .option('--no-config', 'use no config file')
    .option('--stdin-filepath <path>', 'treat stdin as this file: its syntax, its config');
}

/** `--since` needs no path: it then looks in the working folder, whatever stdin is. */
export function pathsToRead(paths: string[], { since, stdinFilepath }: FileFlags, command: string): string[] {
  const looksHere = paths.length === 0 && since !== undefined && stdinFilepath === undefined;
  return looksHere ? ['.'] : pathsOrStdin(paths, command);
}
