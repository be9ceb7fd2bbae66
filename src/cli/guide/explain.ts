import { wrapLine } from '../../grid/wrap.js';
import { RULES } from '../../rules/index.js';
import { MODES } from '../../rules/modes.js';
import type { Rule } from '../../rules/rule.js';
import type { Palette } from '../output/color.js';
import { terminalOf } from '../output/terminal.js';
import { unknownWord } from '../values.js';

const WIDEST_PROSE = 100;
const NAMES = RULES.map(({ name }) => name);

/** The manual's links lead nowhere from a terminal. Code may look like one, and stays. */
function prose(markdown: string): string {
  const text = markdown.replace(
    /(`+).*?\1|\[([^\]]+)\]\([^)]+\)/g,
    (whole, _, label?: string) => label ?? whole,
  );
  return wrapLine(text, Math.min(terminalOf('stdout')?.columns || WIDEST_PROSE, WIDEST_PROSE)).join('\n');
}

function example(lines: readonly string[]): string {
  return lines.map((line) => line && `    ${line}`).join('\n');
}

function description(
  { name, summary, explanation, before, after, kind, mode, help }: Rule,
  { bold }: Palette,
): string[] {
  return [
    `${bold(name)}: ${summary}`,
    prose(explanation),
    bold('Before:'),
    example(before),
    bold('After:'),
    example(after),
    prose(`Runs: ${MODES[mode].when}. ${help ?? MODES[mode].help}`),
    ...(kind === 'style' ? [prose('Its findings are mostly style, which `minimal` leaves alone.')] : []),
  ];
}

function list({ bold }: Palette): string[] {
  const width = Math.max(...NAMES.map((name) => name.length));
  const rows = RULES.map(({ name, summary }) => `${bold(name.padEnd(width))}  ${summary}`);
  return [rows.join('\n'), 'For one of them, with an example: ascfix --explain RULE'];
}

/** The text of `--explain`. Without a name, it lists the rules. */
export function explain(names: readonly string[], palette: Palette): string {
  const paragraphs = names.flatMap((typed) => {
    const rule = RULES.find(({ name }) => name === typed);
    if (!rule) throw unknownWord('rule', typed, NAMES);
    return description(rule, palette);
  });
  return `${(names.length > 0 ? paragraphs : list(palette)).join('\n\n')}\n`;
}
