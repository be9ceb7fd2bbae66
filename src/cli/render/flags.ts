import { extname } from 'node:path';
import type { ThemeName } from '../../scene/themes.js';
import type { ColorFlags } from '../arguments.js';
import { UsageError } from '../failure.js';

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
export const FORMATS = Object.keys(EXTENSIONS) as Format[];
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
