import { Command, Option } from 'commander';
import { THEME_NAMES } from '../../scene/themes.js';
import { type Parsed, checkedOption, parseArguments, withColorFlags } from '../arguments.js';
import { oneOf, positiveInteger, wrongValue, type Reader } from '../values.js';
import { FENCED_WIDTH, FORMATS, PIPED_WIDTH, type RenderFlags } from './flags.js';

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

function renderCommand(): Command {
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

export function parseFlags(args: string[]): Promise<Parsed<RenderFlags> | undefined> {
  return parseArguments(renderCommand(), args);
}
