import { extname } from 'node:path';
import { Command, Option } from 'commander';
import { THEME_NAMES, type ThemeName } from '../../scene/themes.js';
import { checkedOption, withColorFlags, type ColorFlags } from '../arguments.js';
import { UsageError } from '../failure.js';
import { oneOf, positiveInteger, wrongValue, type Reader } from '../values.js';

/** Each format, and the extension of its files. The first with an extension is the one that it chooses. */
export const EXTENSIONS = {
  text: '.txt',
  ascii: '.txt',
  svg: '.svg',
  png: '.png',
  mmds: '.json',
  mermaid: '.mmd',
} as const;

export type Format = keyof typeof EXTENSIONS;

export interface RenderFlags extends ColorFlags {
  format?: Format;
  ascii?: boolean;
  fenced?: boolean;
  output?: string;
  width?: number;
  keepDirection?: boolean;
  theme?: ThemeName | 'auto';
  transparent?: boolean;
  projection?: 'flat' | 'isometric';
  scale?: number;
  focus?: string;
  depth?: number;
  geometry?: 'layout' | 'routed';
  strict?: boolean;
  allowClass?: string[];
  watch?: boolean;
  stdinFilepath?: string;
}

export const PIPED_WIDTH = 100;
/** A Markdown viewer such as glow wraps code at 80 columns, less its margins. */
export const FENCED_WIDTH = 76;
const FORMATS = Object.keys(EXTENSIONS) as Format[];
const PICTURES: readonly Format[] = ['svg', 'png'];
/** The flags that only some formats have a use for. */
const ONLY_FOR = {
  fenced: ['text', 'ascii'],
  theme: PICTURES,
  transparent: PICTURES,
  projection: PICTURES,
  scale: ['png'],
  geometry: ['mmds'],
};

const EXAMPLES = `
Examples:
  ascfix render flow.mmd              draw one diagram
  ascfix render README.md             the document, its diagrams drawn in place
  ascfix render flow.mmd -o flow.svg  a picture; or flow.png
  ascfix render README.md -o fig.svg  a file a diagram: fig-1.svg, fig-2.svg
  ascfix render --watch flow.mmd      a live preview
  model | ascfix render               a reply, drawn as it arrives
  ascfix render --fenced a.md | glow  for a Markdown viewer
  echo 'graph LR; a --> b' | ascfix render --ascii`;

const width: Reader<number> = (value, name) =>
  /^inf(inity)?$/i.test(String(value)) ? Infinity : positiveInteger(value, name);

const depth: Reader<number> = (value, name) => (value === '0' ? 0 : positiveInteger(value, name));

const scale: Reader<number> = (value, name) => {
  if (Number(value) > 0 && Number.isFinite(Number(value))) return Number(value);
  throw wrongValue(name, 'a number above 0', value);
};

export function renderCommand(): Command {
  const widthHelp = `columns to fit, or Infinity (default for text: the terminal's; ${PIPED_WIDTH} when piped)`;
  const formatHelp = 'text (default), ascii, svg, png, mmds or mermaid';
  const allowClass = new Option('--allow-class <name>', 'a class that --strict accepts (repeatable)');
  const options = [
    checkedOption('--format <format>', formatHelp, oneOf(...FORMATS)),
    new Option('--ascii', 'the same as --format ascii'),
    new Option('--fenced', `keep each drawing in a text fence; ${FENCED_WIDTH} wide when piped`),
    new Option('-o, --output <file>', 'write this file; its extension chooses the format'),
    checkedOption('--width <n>', widthHelp, width),
    new Option('--keep-direction', 'never turn a left-to-right graph top-down to fit'),
    checkedOption('--theme <name>', 'light (default), dark, auto, nord, dracula, ...', oneOf(...THEME_NAMES)),
    new Option('--transparent', 'leave the background of a picture out'),
    checkedOption('--projection <kind>', 'flat (default) or isometric', oneOf('flat', 'isometric')),
    checkedOption('--scale <n>', 'pixels of a PNG for each of the SVG (default: 2)', scale),
    new Option('--focus <id>', 'keep only what lies near this node or subgraph'),
    checkedOption('--depth <n>', 'edges to follow from there (default: 1; 0 from a subgraph)', depth),
    checkedOption('--geometry <level>', 'for mmds: layout (default) or routed', oneOf('layout', 'routed')),
    new Option('--strict', 'refuse source that styles itself'),
    allowClass.argParser((name, names: string[] = []) => [...names, name]),
    new Option('--watch', 'draw again on each save and resize'),
    new Option('--stdin-filepath <path>', 'treat stdin as this file'),
  ];
  const command = new Command('ascfix render')
    .description(
      'Draws a Mermaid diagram as text, SVG, PNG or JSON, or prints a document with its diagrams drawn.',
    )
    .argument('[files...]', 'Mermaid, MMDS, Markdown, MDX, AsciiDoc or a text drawing; - for stdin');
  for (const option of options) command.addOption(option);
  return withColorFlags(command).addHelpText('after', EXAMPLES);
}

/** Text drawings stand in their document; every other format is a file for each diagram. */
export function isText(format: Format): format is 'text' | 'ascii' {
  return format === 'text' || format === 'ascii';
}

/** The format that the flags ask for. Throws `UsageError` if they disagree. */
export function formatOf(flags: RenderFlags): Format {
  if (flags.ascii && (flags.format ?? 'ascii') !== 'ascii')
    throw new UsageError(`--ascii and --format ${flags.format} disagree; choose one`);
  const named = flags.ascii ? 'ascii' : flags.format;
  const extension = extname(flags.output ?? '')
    .toLowerCase()
    .replace('.mmds', '.json')
    .replace('.mermaid', '.mmd');
  const implied = FORMATS.find((format) => EXTENSIONS[format] === extension);
  if (named && implied && EXTENSIONS[named] !== extension)
    throw new UsageError(`--format ${named} and the extension of ${flags.output} disagree; choose one`);
  if (flags.output !== undefined && !named && !implied) {
    const known = [...new Set(Object.values(EXTENSIONS))].join(', ');
    throw new UsageError(
      `cannot tell the format of "${flags.output}"; end it in one of ${known}, or add --format`,
    );
  }
  const format = named ?? implied ?? 'text';
  for (const [flag, formats] of Object.entries(ONLY_FOR)) {
    if (flag in flags && !formats.includes(format))
      throw new UsageError(`--${flag} needs --format ${formats.join(' or ')}`);
  }
  if (flags.depth !== undefined && flags.focus === undefined) throw new UsageError('--depth needs --focus');
  if (flags.allowClass && !flags.strict) throw new UsageError('--allow-class needs --strict');
  return format;
}
