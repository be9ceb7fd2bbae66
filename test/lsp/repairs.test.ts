import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { fix } from '../../src/index.js';
import { textEditsOf } from '../../src/integrations/lsp/convert.js';
import * as diagrams from '../../src/rules/diagram-tools.js';
import { inspect } from '../../src/rules/editor/inspect.js';
import { editsOfSteps, withGroundwork } from '../../src/rules/editor/steps.js';
import { RULES } from '../../src/rules/index.js';
import { runRules } from '../../src/rules/run.js';
import { RAGGED_BOX, SOUND_BOX } from '../cli/harness.js';
import { editor, linesFrom } from './client.js';

const ALL = { mode: 'diagram', fences: true, mermaid: true } as const;
const fenced = (body, language = '') => `\`\`\`${language}\n${body}\`\`\`\n`;
const TABLE = '| a   | b   |\n| --- | --- |\n| c | d |\n| e   | f   |\n';
const ALIGNED = TABLE.replace('c | d', 'c   | d  ');
const PAGE = [fenced(RAGGED_BOX), TABLE, fenced('flowchart LR\n  a[😀 窯 (hot)] --> b\n', 'mermaid')].join(
  '\n',
);

test('a diagnostic has its rule, and covers what is broken, in UTF-16', async () => {
  const { open } = await editor();
  const box = fenced('┌─────────┐\n│ 窯 🍞 │\n│ Racks   │\n└─────────┘\n');
  const text = `${TABLE}\n${box}\n${fenced('flowchart LR\n\ta[😀 窯 (hot)] --> b\n', 'mermaid')}`;
  for (const [name, form] of Object.entries({
    lf: text,
    windows: `\ufeff${text.replaceAll('\n', '\r\n')}`,
  })) {
    const page = open(`${name} é#.md`, form);
    const found = await page.diagnostics();
    expect(
      found.map(({ source, code, range }) => [source, code, page.text(range).replaceAll('\r', '')]),
    ).toEqual([
      ['ascfix', 'table-alignment', TABLE.trimEnd()],
      ['ascfix', 'box-alignment', '│'],
      ['ascfix', 'mermaid-compatibility', '('],
    ]);
    expect(found[1].range.start).toEqual({ line: 7, character: '│ 窯 🍞 '.length });
    expect(page.after(await page.format())).toBe(fix(form, { ...ALL, minimal: true }).output);
  }
});

test('a quick fix makes one repair, and fix all makes every one', async () => {
  const { open } = await editor(
    {},
    { capabilities: { workspace: { workspaceEdit: { documentChanges: true } } } },
  );
  const page = open('a.md', PAGE);
  const [wall] = await page.diagnostics();
  const [quick, all, ...others] = await page.actions(wall.range, undefined, [wall]);
  expect(quick).toMatchObject({
    kind: 'quickfix',
    diagnostics: [wall],
    result: PAGE.replace(RAGGED_BOX, SOUND_BOX),
  });
  expect(quick.edit.documentChanges[0].textDocument).toEqual({ uri: page.uri, version: 1 });
  expect(all.result).toBe(fix(PAGE, { ...ALL, minimal: true }).output);
  expect(others).toEqual([]);
  const kindsFor = async (kind) => (await page.actions(wall.range, [kind])).map((action) => action.kind);
  expect(await kindsFor('quickfix')).toEqual(['quickfix']);
  expect(await kindsFor('source.fixAll')).toEqual(['source.fixAll.ascfix']);
  expect(await kindsFor('source.fix')).toEqual([]);
  expect(await kindsFor('source.fixAll.other')).toEqual([]);
});

test('formatting makes small edits, and a range gets whole repairs', async () => {
  const page = (await editor()).open('a.md', PAGE);
  expect((await page.format())[0]).toEqual({
    range: { start: { line: 2, character: 7 }, end: { line: 2, character: 7 } },
    newText: ' ',
  });
  expect(page.after(await page.format(linesFrom(10)))).toBe(PAGE.replace(TABLE, ALIGNED));
  expect(page.after(await page.format(linesFrom(4, 6)))).toBe(PAGE.replace(RAGGED_BOX, SOUND_BOX));
  expect(await page.format(linesFrom(6))).toEqual([]);
});

test('an edit never starts or ends inside a character or a line end', () => {
  const document = TextDocument.create('a:', '', 1, '😀a\r\n🍀');
  const newTexts = (start, end, text) =>
    textEditsOf(document, [{ start, end, text }]).map((edit) => edit.newText);
  expect(newTexts(0, 3, '😁a')).toEqual(['😁']);
  expect(newTexts(1, 3, '\ude01a')).toEqual(['😁']);
  expect(newTexts(5, 7, '🥀')).toEqual(['🥀']);
  expect(newTexts(2, 5, 'a\n')).toEqual(['\n']);
});

test('a finding in a drawing covers no other box', () => {
  const text = fenced('┌─────┐  ┌───┐\n│Dough│  │ b │\n└─────┘  └───┘\n');
  const { problems } = inspect(text, ALL, {});
  expect(problems.map(({ start, end }) => text.slice(start, end))).toEqual(['Dough│']);
});

const EXAMPLES = RULES.map(({ name, before }) => [name, `${before.join('\n')}\n`]);
/** Repairs of every stage, of which some come to light only after others. */
const LAYERED = `Text\n* a\n * b\n\n| a | b |\n|-|-|\n| \`x|y\` | z |\n| c |\n\n${PAGE}\n<!-- ascfix:render\nflowchart LR\n  a\n-->\n\n\`\`\`js\nlet a;\n\n## Next\n\nSee the table.\n\n${TABLE}`;

test.each([...EXAMPLES, ['all', LAYERED], ['all, CRLF', LAYERED.replaceAll('\n', '\r\n')]])(
  'quick fixes, in either order, end where fix all does: %s',
  (_, original) => {
    const [options, host] = [
      { ...ALL, normalize: true },
      { diagrams, readFile: () => 'flowchart LR\n  a' },
    ];
    for (const at of [0, -1]) {
      let text = original;
      for (let count = 0; count < 30; count++) {
        const { problems, steps } = inspect(text, options, host);
        expect(problems.filter(({ start, end }) => end <= start)).toEqual([]);
        const problem = problems.filter(({ diagnostic }) => diagnostic.fixable).at(at);
        if (!problem) break;
        const document = TextDocument.create('a:', '', 1, text);
        const edits = editsOfSteps(text, steps, withGroundwork(steps, problem.steps));
        text = TextDocument.applyEdits(document, textEditsOf(document, edits));
      }
      expect(text).toBe(runRules(original, options, host).output);
    }
  },
);
