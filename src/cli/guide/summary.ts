import type { Diagnostic } from '../../support/diagnostic.js';
import { printable } from '../../support/printable.js';
import { STDIN } from '../files/read.js';
import { fixCommand, type FixFlags } from '../fix/flags.js';
import type { Palette } from '../output/color.js';

/** These say what to do or to print, and not what to repair. */
const LEFT_OUT = ['check', 'diff', 'listFiles', 'reporter', 'strict', 'summary', 'verbose', 'quiet', 'color'];

function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_./,:+=-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The check's own flags and paths, with `-i`. Stdin cannot be rewritten, so its repair is printed. */
function repairCommand(flags: FixFlags, paths: readonly string[]): string {
  const typed: FixFlags = {
    ...flags,
    mode: flags.mode === 'check' ? 'diagram' : flags.mode,
  };
  const words = fixCommand().options.flatMap((option) => {
    const key = option.attributeName() as Exclude<keyof FixFlags, 'rules'>;
    const value = typed[key];
    if (!option.long || value === undefined || LEFT_OUT.includes(key)) return [];
    if (option.negate !== (value === false)) return [];
    return typeof value === 'boolean' ? [option.long] : [option.long, String(value)];
  });
  if (!paths.includes(STDIN)) words.push('-i');
  if (paths.some((path) => /^-./.test(path))) words.push('--');
  return printable(['ascfix', ...words, ...paths].map(shellWord).join(' '));
}

function countsByRule(diagnostics: readonly Diagnostic[], { dim }: Palette, digits: number): string[] {
  const counts = new Map<string, { all: number; left: number }>();
  for (const { rule, fixable } of diagnostics) {
    const { all = 0, left = 0 } = counts.get(rule) ?? {};
    counts.set(rule, { all: all + 1, left: fixable ? left : left + 1 });
  }
  return [...counts]
    .sort(([ruleA, a], [ruleB, b]) => b.all - a.all || (ruleA < ruleB ? -1 : 1))
    .map(([rule, { all, left }]) => {
      const note = left > 0 ? dim(` (${left} not repaired by -i)`) : '';
      return `  ${String(all).padStart(digits)}  ${rule}${note}`;
    });
}

/** The end of a check: counts by rule, faults first, and the command that repairs them. */
export function checkSummary(
  diagnostics: readonly Diagnostic[],
  flags: FixFlags,
  paths: readonly string[],
  palette: Palette,
): string {
  const [faults, style] = ['fault', 'style'].map((wanted) =>
    diagnostics.filter(({ kind }) => kind === wanted),
  );
  const digits = String(diagnostics.length).length;
  const section = (title: string, own: Diagnostic[]): string[] =>
    own.length > 0 ? [palette.bold(title), ...countsByRule(own, palette, digits)] : [];
  const lines = [...section('Faults:', faults), ...section('Style:', style)];
  const advise = (what: string, own: FixFlags): number =>
    lines.push(`To repair ${what}: ${palette.cyan(repairCommand(own, paths))}`);
  const [mendsFaults, mendsStyle] = [faults, style].map((own) => own.some(({ fixable }) => fixable));
  if (mendsFaults) advise('the faults', mendsStyle ? { ...flags, minimal: true } : flags);
  if (mendsStyle) advise(mendsFaults ? 'the style too' : 'the style', flags);
  return lines.map((line) => `${line}\n`).join('');
}
