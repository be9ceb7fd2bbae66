import { describe, expect, it } from 'vitest';
import { fix } from '../../src/api/fix.js';
import { ALL, expectLeft, expectRepair } from './expectations.js';

const RAGGED = '┌───────┐\n│ Oar  │\n│ Sail  │\n└───────┘\n';
const SOUND = RAGGED.replace('Oar ', 'Oar  ');

describe('fix', () => {
  it('places diagnostics in the given text, in order', () => {
    const { diagnostics } = fix('Do:\n* a\n\n```js\nb\n\n## C\n\n> |d|\n> |-|\n> |e|f|\n', ALL);
    expect(
      diagnostics.map(({ line, column, rule, severity }) => `${line}:${column} ${severity} ${rule}`),
    ).toEqual([
      '2:1 error list-bullet',
      '2:1 error list-blank-line',
      '4:1 error fence-unclosed',
      '11:3 warning table-cells',
    ]);
  });

  it('keeps mixed line ends, and gives an added line that of its neighbour', () => {
    expectRepair('a\n\nDo:\r\n* b\r* c\n', 'a\n\nDo:\r\n\r\n- b\r- c\n');
    expectRepair('```js\r\na', '```js\r\na\r\n```');
  });

  it('repairs only tables and lists by default', () => {
    const rest = `\n${RAGGED}\n\`\`\`js\na\n`;
    expect(fix(`* a\n${rest}`).output).toBe(`- a\n${rest}`);
  });

  it('turns a rule off by name', () => expectLeft('* a\n', [], { rules: { 'list-bullet': false } }));

  it('takes an empty text', () =>
    expect(fix('', ALL)).toEqual({ output: '', changed: false, diagnostics: [] }));

  it.each([
    [{ mode: 'all' }, 'Option mode must be one of "safe", "diagram", not "all"'],
    [{ fences: 1 }, 'Option fences must be one of true, false, not 1'],
    [{ conservativeDepth: 0 }, 'Option conservativeDepth must be a whole number from 1 up, not 0'],
    [{ rules: [] }, 'Option rules must be an object, not an array'],
    [
      { rules: { 'list-bullet': 'no' } },
      'Rule list-bullet must be one of true, false, "error", "warn", "off", not "no"',
    ],
    [{ rules: { bullets: true } }, /^A key of option rules must be one of .* not "bullets"$/],
    [null, 'The options must be an object, not null'],
  ])('refuses the options %j', (options, message) => {
    expect(() => fix('', options)).toThrow(TypeError);
    expect(() => fix('', options)).toThrow(message);
  });

  it('refuses a text that is no string', () =>
    expect(() => fix(7)).toThrow('The text must be a string, not 7'));
});

describe('drawings in a document', () => {
  const fenced = (language, drawing) => `\`\`\`${language}\n${drawing}\`\`\`\n`;

  it.each(['', 'text', 'TXT', 'plaintext', 'ascii-art', 'diagram', 'text title="a"'])(
    'are repaired in a %j fence',
    (language) => {
      expectRepair(fenced(language, RAGGED), fenced(language, SOUND));
    },
  );

  it.each(['js', 'markdown', 'console', 'mermaid'])('stay in a %s fence', (language) =>
    expectLeft(fenced(language, RAGGED)),
  );

  it('stay in fences when fencedDiagrams is off', () => {
    expectRepair(`${fenced('', RAGGED)}\n${RAGGED}`, `${fenced('', RAGGED)}\n${SOUND}`, {
      fencedDiagrams: false,
    });
  });

  it.each(['> ', '>', '\t'])('keep the prefix %j', (prefix) => {
    const behind = (drawing) => drawing.replace(/^(?=.)/gm, prefix);
    expectRepair(behind(RAGGED), behind(SOUND));
  });

  it('are reported behind their prefix', () => {
    const [plain] = fix(RAGGED, ALL).diagnostics;
    expect(fix(`a\n\n${RAGGED.replace(/^(?=.)/gm, '> ')}`, ALL).diagnostics).toEqual([
      { ...plain, line: plain.line + 2, column: plain.column + 2 },
    ]);
  });

  it('take the style that is asked for', () => {
    expectRepair(SOUND, '+-------+\n| Oar   |\n| Sail  |\n+-------+\n', { style: 'ascii' });
  });

  it('stay when new strokes would make a table of them', () => {
    const { output, diagnostics } = fix('┌───┬───┐\n│ a │ b │\n│ - │ - │\n└───┴───┘\n', {
      ...ALL,
      style: 'ascii',
    });
    expect(output).toContain('│ - │ - │');
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('in a fence') },
    ]);
  });
});
