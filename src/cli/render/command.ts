import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Diagnostic } from '../../support/diagnostic.js';
import type { Parsed } from '../arguments.js';
import { causeOf, EXIT, UsageError, type ExitCode } from '../failure.js';
import { decode } from '../files/encoding.js';
import { arrivingBytes, pathsOrStdin, readBytes, STDIN, STDIN_NAME } from '../files/read.js';
import { hostSyntaxOf } from '../files/syntax.js';
import { paletteFor } from '../output/color.js';
import { diagnosticsWithSource } from '../output/diagnostics.js';
import { complain, outputClosed, OutputError, print, printAside } from '../output/streams.js';
import { terminalOf } from '../output/terminal.js';
import { withoutBom } from '../output/text.js';
import type { Output, TextOptions } from './diagram.js';
import { FENCED_WIDTH, formatOf, isText, PIPED_WIDTH, type Format, type RenderFlags } from './flags.js';
import { mistypedHeader } from './opening.js';
import { TextStream } from './text-stream.js';

function nameOf(path: string, flags: RenderFlags): string {
  return path === STDIN ? (flags.stdinFilepath ?? STDIN_NAME) : path;
}

function commonOptions(flags: RenderFlags): Pick<TextOptions, 'keepDirection' | 'strict' | 'focus'> {
  const focus = flags.focus === undefined ? undefined : { id: flags.focus, depth: flags.depth };
  const strict = flags.strict && { allowClasses: flags.allowClass ?? [] };
  return { keepDirection: flags.keepDirection, strict, focus };
}

function textOptions(format: TextOptions['format'], flags: RenderFlags): TextOptions {
  const { output: file, width, fenced, color } = flags;
  return {
    ...commonOptions(flags),
    format,
    fenced,
    width:
      width ??
      ((file === undefined && terminalOf('stdout')?.columns) || (fenced ? FENCED_WIDTH : PIPED_WIDTH)),
    color: file === undefined && !fenced ? paletteFor('stdout', color).isColorSupported : color === 'always',
  };
}

function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return a !== undefined && a.isFile() && a.dev === b?.dev && a.ino === b.ino;
}

/** Tells whether it got there. */
async function deliver({ content, path }: Output, inputs: readonly string[]): Promise<boolean> {
  if (path === undefined) return print(content).then(() => true);
  try {
    if (inputs.some((input) => input !== STDIN && isSameFile(path, input)))
      throw new Error('it is the input');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return true;
  } catch (error) {
    await complain(`${path}: not written: ${causeOf(error)}`);
    return false;
  }
}

/** Tells whether there is no error among them. */
async function report(
  name: string,
  source: string,
  found: Diagnostic[],
  flags: RenderFlags,
): Promise<boolean> {
  await printAside(diagnosticsWithSource(name, source, found, paletteFor('stderr', flags.color)));
  return found.every(({ severity }) => severity !== 'error');
}

async function showFiles(
  path: string,
  format: Exclude<Format, 'text' | 'ascii'>,
  flags: RenderFlags,
): Promise<boolean> {
  const name = nameOf(path, flags);
  const { output: file, width, theme, transparent, projection, scale, geometry } = flags;
  const options = { ...commonOptions(flags), format, width, theme, transparent, projection, scale, geometry };
  const source = withoutBom(decode(await readBytes(path)).text);
  const syntax = hostSyntaxOf(name, source);
  const blocks =
    syntax && (await import('../../markdown/embedded-blocks.js')).findMermaidBlocks(source, syntax);
  const { outputs, diagrams, diagnostics } = await (
    await import('./files.js')
  ).drawFiles(source, blocks, file, options);
  let isFine = diagrams > 0;
  for (const output of outputs) if (!(await deliver(output, [path]))) isFine = false;
  if (!(await report(name, source, diagnostics, flags))) isFine = false;
  if (diagrams === 0) await complain(`${name}: holds no Mermaid block`);
  return isFine;
}

/** Tells whether the work went well, and else says why not. */
async function succeeds(name: string, work: () => Promise<boolean>): Promise<boolean> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OutputError) throw error;
    await complain(`${name}: ${causeOf(error)}`);
    return false;
  }
}

/** The inputs one after another, with an empty line between. */
async function showTexts(
  paths: string[],
  format: TextOptions['format'],
  flags: RenderFlags,
): Promise<boolean> {
  const { output: file } = flags;
  let [isFine, gap, collected] = [true, '', ''];
  for (const path of paths) {
    if (outputClosed()) break;
    const name = nameOf(path, flags);
    let lead = gap;
    const write = async (text: string): Promise<void> => {
      if (text === '') return;
      const content = lead + text;
      [lead, gap] = ['', '\n'];
      if (file === undefined) await print(content);
      else collected += content;
    };
    const show = async (): Promise<boolean> => {
      const stream = new TextStream(name, () => textOptions(format, flags));
      const bytes = arrivingBytes(path);
      if (bytes) await (await import('./follow.js')).follow(bytes, stream, write, file === undefined);
      else
        await write(
          (await stream.push(withoutBom(decode(await readBytes(path)).text))) + (await stream.end()),
        );
      const isSound = await report(name, stream.text, stream.diagnostics(), flags);
      if (stream.diagrams > 0) return isSound;
      const slip = mistypedHeader(stream.text);
      if (slip) await complain(`${name}: shown as text, since "${slip}" is no diagram type`);
      // Whoever names one file expects a drawing. A reply or a set of pages may well have none.
      else if (!bytes && paths.length === 1 && !flags.fenced)
        await complain(`${name}: holds no Mermaid block`);
      return isSound;
    };
    if (!(await succeeds(name, show))) isFine = false;
  }
  return (collected === '' || (await deliver({ content: collected, path: file }, paths))) && isFine;
}

export async function run(args: string[]): Promise<ExitCode> {
  // The parser of flags takes longer to load than a small diagram to draw.
  const parsed: Parsed<RenderFlags> | undefined = args.some((arg) => arg.startsWith('-'))
    ? await (await import('./parse-flags.js')).parseFlags(args)
    : { paths: args, flags: {} };
  if (!parsed) return EXIT.fine;
  const flags = { ...parsed.flags, output: parsed.flags.output === '-' ? undefined : parsed.flags.output };
  const paths = pathsOrStdin(parsed.paths, 'ascfix render');
  const format = formatOf(flags);
  if (paths.length > 1 && !isText(format))
    throw new UsageError(`--format ${format} takes one file at a time; only text can be joined`);
  if (format === 'png' && flags.output === undefined && terminalOf('stdout'))
    throw new UsageError('a PNG cannot be shown in a terminal; add -o FILE.png');
  const show = (): Promise<boolean> =>
    isText(format)
      ? showTexts(paths, format, flags)
      : succeeds(nameOf(paths[0], flags), () => showFiles(paths[0], format, flags));
  if (!flags.watch) return (await show()) ? EXIT.fine : EXIT.failed;
  if (paths.includes(STDIN)) throw new UsageError('--watch needs a file, not stdin');
  await (await import('./watch.js')).watch(paths, show);
  return EXIT.fine;
}
