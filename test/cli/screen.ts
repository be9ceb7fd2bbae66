import xterm from '@xterm/headless';
import { expect } from 'vitest';

export const ESCAPE = '\x1b';
// eslint-disable-next-line no-control-regex
export const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202e]/;
export const TITLE_CHANGE = '\x1b]0;x\x07\x9b\u202e';

export const talk = (count, words = 'Rye') =>
  `sequenceDiagram\n${Array.from({ length: count }, (_, index) => `  A->>B: ${words} ${index}\n`).join('')}`;

/** All rows of a terminal, scrollback first, after these writes. A number is a new width. */
export async function rowsAfter(writes, cols, rows) {
  const terminal = new xterm.Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  for (const write of writes) {
    if (typeof write === 'number') terminal.resize(write, rows);
    else await new Promise((resolve) => terminal.write(write, resolve));
  }
  const { active } = terminal.buffer;
  const lines = Array.from({ length: active.length }, (_, y) =>
    active.getLine(y).translateToString().trimEnd(),
  );
  expect(terminal.modes).toMatchObject({ wraparoundMode: true, synchronizedOutputMode: false });
  return lines.join('\n').trimEnd();
}
