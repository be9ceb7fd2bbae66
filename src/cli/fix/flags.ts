import { Command, Option } from 'commander';
import { type Syntax, SYNTAXES } from '../../markdown/syntax.js';
import { checkedOption, listOption, withColorFlags, type ColorFlags } from '../arguments.js';
import { DEFAULT_SETTINGS, READERS, ruleNames, type Settings } from '../config/settings.js';
import { withFileFlags, type FileFlags } from '../files/flags.js';
import { SUBCOMMANDS } from '../subcommands.js';
import { oneOf } from '../values.js';
import { reporterOption, type ReporterFlags } from './ci/flag.js';

export interface FixFlags extends Partial<Settings>, FileFlags, ColorFlags, ReporterFlags {
  version?: boolean;
  init?: boolean;
  hook?: boolean;
  lsp?: boolean;
  stdio?: boolean;
  clientProcessId?: string;
  /** `true` when no rule is named. */
  explain?: string | true;
  all?: boolean;
  only?: string[];
  disable?: string[];
  syntax?: Syntax;
  inPlace?: boolean;
  check?: boolean;
  diff?: boolean;
  listFiles?: boolean;
  json?: boolean;
  summary?: boolean;
  verbose?: boolean;
  quiet?: boolean;
  cache?: boolean;
  cacheLocation?: string;
}

/** The flags that do something else with the documents than print them. */
export const ACTIONS = [
  'inPlace',
  'check',
  'diff',
  'listFiles',
  'json',
  'reporter',
] satisfies (keyof FixFlags)[];

/** A hook's event chooses the file, and its protocol the report and the exit code. */
const NOT_FOR_HOOKS = [
  ...ACTIONS.filter((action) => action !== 'inPlace'),
  ...['init', 'explain', 'lsp', 'since', 'stdinFilepath', 'syntax', 'strict', 'summary', 'verbose'],
  ...['cache', 'cacheLocation'],
];

const COMMANDS = [...SUBCOMMANDS].map(([name, { summary }]) => `  ascfix ${name.padEnd(20)}${summary}`);

const EPILOGUE = `
Commands, each with a --help of its own:
${COMMANDS.join('\n')}

Examples:
  ascfix --all --minimal --check .   list what is broken; for CI
  ascfix --all --minimal -i .        repair it, in each file's own style
  ascfix --all -i docs/              give all files one style too
  ascfix README.md                   print it, tables and lists repaired
  ascfix --diff '**/*.mdx'           show the repair as a patch
  ascfix render README.md            read it, with its Mermaid drawn

Exit codes:
  0  fine
  1  --check found an error, --strict a warning, or a file failed
  2  a wrong flag or config`;

export function fixCommand(): Command {
  const command = new Command('ascfix')
    .description('Repairs box drawings, tables, lists, code fences and Mermaid in Markdown.')
    .argument('[path...]', 'files, folders or quoted globs; - for stdin')
    .optionsGroup('What to repair:')
    .addOption(
      checkedOption(
        '--mode <mode>',
        'safe (default): tables and lists; diagram: drawings too; check: diagram with --check',
        READERS.mode,
      ),
    )
    .option('--fences', 'code fences too')
    .option('--mermaid', 'Mermaid blocks too, and .mmd and .mermaid files')
    .option('--all', 'the same as --mode diagram --fences --mermaid')
    .option('--minimal', "faults alone, in each file's own style")
    .addOption(listOption('--only <rule>', 'run this rule alone; repeatable', ruleNames))
    .addOption(listOption('--disable <rule>', 'turn this rule off; repeatable', ruleNames))
    .addOption(
      checkedOption(
        '--dialect <name>',
        'auto (default), gfm, mkdocs, myst, pandoc, obsidian or marp',
        READERS.dialect,
      ),
    )
    .option('--no-conservative', 'deeply nested and overlapping boxes too')
    .addOption(new Option('--conservative').hideHelp())
    .addOption(new Option('--no-fences').hideHelp())
    .addOption(new Option('--no-mermaid').hideHelp())
    .addOption(new Option('--no-minimal').hideHelp())
    .addOption(new Option('--no-normalize').hideHelp())
    .addOption(new Option('--no-strict').hideHelp())
    .addOption(
      checkedOption(
        '--conservative-depth <n>',
        'leave boxes nested this deep (default: 3)',
        READERS.conservativeDepth,
      ),
    )
    .optionsGroup('Style:')
    .option('--normalize', 'even out box widths, connectors and margins')
    .addOption(
      checkedOption('--style <strokes>', 'keep (default), ascii, single, rounded or double', READERS.style),
    )
    .addOption(
      checkedOption('--ambiguous-width <n>', 'cells that → takes: 1 (default) or 2', READERS.ambiguousWidth),
    )
    .addOption(checkedOption('--bullet <mark>', '- (default), * or +', READERS.bullet))
    .addOption(checkedOption('--table-style <style>', 'aligned (default) or compact', READERS.tableStyle))
    .optionsGroup('What to do (by default, print the result):')
    .option('-i, --in-place', 'rewrite the files that change')
    .option('-c, --check', 'list what is wrong; exit 1 on an error')
    .option('--diff', 'print a patch, and write nothing')
    .option('--list-files', 'print the paths of the files that change')
    .option('--json', 'print a JSON report')
    .addOption(reporterOption().conflicts(['json', 'diff', 'listFiles']))
    .option('--strict', 'exit 1 on a warning too')
    .option('--summary', 'print counts on stderr')
    .option('-v, --verbose', 'print counts, and a line a file, on stderr')
    .option('-q, --quiet', 'print errors alone');
  withFileFlags(command, DEFAULT_SETTINGS.extensions.join(','))
    .addOption(
      checkedOption(
        '--syntax <name>',
        'markdown, mdx, text, asciidoc, rst or mermaid (default: by extension)',
        oneOf(...SYNTAXES),
      ),
    )
    .option('--cache', 'replay the findings of files that have not changed')
    .option('--cache-location <path>', 'its file or folder (default: node_modules/.cache/ascfix)')
    .addOption(new Option('--no-cache').hideHelp())
    .optionsGroup('Other:')
    .addOption(new Option('--init', 'write a first .ascfixrc').conflicts([...ACTIONS, 'explain']))
    .addOption(new Option('--explain [rule]', 'explain a rule, or list them all').conflicts(ACTIONS))
    .addOption(
      new Option('--hook', "repair the file that an agent's event on stdin names").conflicts(NOT_FOR_HOOKS),
    )
    .addOption(
      new Option('--lsp', 'be a language server on stdio, for editors').conflicts([
        ...ACTIONS,
        'init',
        'explain',
      ]),
    )
    // Editors add these two to the command of a language server.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp());
  return withColorFlags(command).option('-V, --version', 'print the version').addHelpText('after', EPILOGUE);
}
