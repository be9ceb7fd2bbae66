import type { Syntax } from '../../markdown/syntax.js';
import { RULE_NAMES, type RunOptions } from '../../rules/options.js';
import { howToRead, type NamedFile } from './how-to-read.js';

/** The options for one file, which is a target or what `configOfFile` gives. Its text has a say in syntax and dialect. */
export function libraryOptions(file: NamedFile, text: string, chosenSyntax?: Syntax): RunOptions {
  const { syntax, settings } = howToRead(file, text, chosenSyntax);
  const { mode, style } = settings;
  return {
    ...settings,
    syntax,
    mode: mode === 'safe' ? 'safe' : 'diagram',
    style: style === 'keep' ? undefined : style,
  };
}

const BOX_CORNER = /[┌╭╔┏╒╓]|\+[-=]{2}/;
const ONLY_BOX_ALIGNMENT = Object.fromEntries(RULE_NAMES.map((rule) => [rule, rule === 'box-alignment']));

/** Options under which `fix` changes the text only if it has a ragged drawing that safe mode leaves. */
export function raggedDrawingProbe(text: string, options: RunOptions): RunOptions | undefined {
  const level = options.rules?.['box-alignment'] ?? true;
  const wouldRepair = level === true || level === 'error';
  if (options.mode !== 'safe' || !wouldRepair || !BOX_CORNER.test(text)) return undefined;
  return { ...options, mode: 'diagram', rules: ONLY_BOX_ALIGNMENT };
}
