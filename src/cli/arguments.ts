import { Command, CommanderError, Option } from 'commander';
import { UsageError } from './failure.js';
import { nearestWord } from './nearest-word.js';
import type { ColorChoice } from './output/color.js';
import { print } from './output/streams.js';
import { oneOf, type Reader } from './values.js';

export interface ColorFlags {
  /** `false` comes from `--no-color`. */
  color?: ColorChoice | false;
}

/** A flag whose value is checked as the same value in a config file would be. */
export function checkedOption<T>(flags: string, description: string, read: Reader<T>): Option {
  const option = new Option(flags, description);
  return option.argParser((value) => read(value, option.long ?? flags));
}

/** A flag that may be repeated, and whose values add up. */
export function listOption(flags: string, description: string, read: Reader<string[]>): Option {
  const option = new Option(flags, description);
  return option.argParser((list, earlier: string[] = []) => [
    ...earlier,
    ...read(list, option.long ?? flags),
  ]);
}

export function withColorFlags(command: Command): Command {
  return command
    .addOption(
      checkedOption('--color <when>', 'auto (default), always or never', oneOf('auto', 'always', 'never')),
    )
    .addOption(new Option('--no-color').hideHelp());
}

export interface Parsed<Flags> {
  paths: string[];
  /** The flags that were typed, and no defaults: those would hide the config's values. */
  flags: Flags;
}

/** Other tools' names for writing files, and ours. Each command that writes has one of the last two. */
const WRITING_FLAGS = ['-w', '--write', '-i', '--in-place', '--fix'];

/** The flag that an unknown one stands for, or is a slip for. */
function flagMeantBy(typed: string, command: Command): string | undefined {
  const options = command.createHelp().visibleOptions(command);
  const [name] = typed.split('=');
  const writing = options.find(({ long = '' }) => WRITING_FLAGS.includes(long));
  if (writing && name !== writing.long && WRITING_FLAGS.includes(name)) return writing.flags;
  return nearestWord(
    name,
    options.flatMap(({ long }) => long ?? []),
  );
}

function usageError({ message }: CommanderError, command: Command): UsageError {
  const unknown = /^error: unknown option '(.*)'$/s.exec(message)?.[1];
  const meant = unknown && flagMeantBy(unknown, command);
  const cause = message.replace(/^error: /, '').replace(/\.$/, '');
  return new UsageError(`${cause}${meant ? ` (did you mean ${meant}?)` : ''}. See ${command.name()} --help`);
}

/** Gives nothing when the arguments asked for help, which is then printed. */
export async function parseArguments<Flags>(
  command: Command,
  args: string[],
): Promise<Parsed<Flags> | undefined> {
  let answer = '';
  command
    .helpOption('-h, --help', 'print this help')
    .showSuggestionAfterError(false)
    .exitOverride()
    .configureOutput({ writeOut: (text) => (answer += text), outputError: () => {} });
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError(error, command);
    await print(answer);
    return undefined;
  }
  const typed = Object.entries(command.opts()).filter(([key]) => command.getOptionValueSource(key) === 'cli');
  return { paths: command.args, flags: Object.fromEntries(typed) as Flags };
}
