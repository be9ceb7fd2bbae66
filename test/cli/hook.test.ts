import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readEvent } from '../../src/cli/hook/event.js';
import { locate } from '../../src/cli/hook/locate.js';
import { repairMessage } from '../../src/cli/hook/message.js';
import { BULLETS, DASHES, project, RAGGED_BOX, SOUND_BOX } from './harness.js';

const mermaid = (source) => `\`\`\`mermaid\n${source}\n\`\`\`\n`;
const SLIP = 'graph LR\n  a[Rye (dark)]';
const BROKEN = 'graph LR\n  a --> [';
const SILENT = { status: 0, stdout: '', stderr: '' };

const claude = (file_path, fields = {}) => ({
  session_id: 's',
  hook_event_name: 'PostToolUse',
  tool_name: 'Write',
  tool_input: { file_path, content: '' },
  tool_response: {},
  ...fields,
});

function agent(files) {
  const folder = project(files);
  const send = (event, flags = [], options = {}) =>
    folder.run(['--hook', ...flags], { input: JSON.stringify(event), ...options });
  const wrote = (name, flags = []) => send(claude(folder.path(name), { cwd: folder.path('.') }), flags);
  const told = (name, flags = []) => {
    const { status, stdout, stderr } = wrote(name, flags);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout).hookSpecificOutput.additionalContext;
  };
  return { ...folder, send, wrote, told };
}

describe('an event', () => {
  const read = (event) => readEvent(JSON.stringify(event));

  test.each([
    claude('/site/a.md'),
    claude('/site/a.md', { tool_name: 'Edit' }),
    claude('a.md', { tool_name: 'MultiEdit', cwd: '/site' }),
    claude(undefined, { tool_response: { filePath: '/site/a.md' } }),
    { hook_event_name: 'afterFileEdit', file_path: 'a.md', edits: [], workspace_roots: ['/site'] },
    claude('a.md', { hook_event_name: 'postToolUse', cwd: '', workspace_roots: ['/site'] }),
    { hook_event_name: 'postToolUse', tool_name: 'StrReplace', tool_input: { path: '/site/a.md' } },
    { tool_input: { file_path: '/site/a.md' } },
    { file_path: '/site/a.md', edits: [] },
  ])('names its file: %j', (event) => {
    const { folders, path } = read(event);
    expect(resolve(folders[0], path)).toBe('/site/a.md');
  });

  test.each([
    claude('/site/a.md', { tool_name: 'Read' }),
    claude('/site/a.md', { tool_name: 'mcp__wiki__write_page' }),
    claude(undefined, { tool_name: 'Bash', tool_input: { command: 'ls' } }),
    claude(''),
    claude(null, { tool_input: null, tool_response: null }),
    { hook_event_name: 'Stop' },
  ])('wrote none: %j', (event) => {
    expect(read(event)).toBeUndefined();
  });

  test.each([
    [' \n', 'nothing'],
    ['# Bread', 'text that is not JSON'],
    ['[]', 'JSON that is not an object'],
    ['null', 'JSON that is not an object'],
    ['{"name":"bread"}', 'no "hook_event_name"'],
    [JSON.stringify(claude(7)), 'a "file_path" that is not a path'],
    [JSON.stringify(claude('a.md', { hook_event_name: 'PreToolUse' })), 'the event "PreToolUse"'],
    ['{"hook_event_name":"beforeReadFile","file_path":"a.md"}', 'the event "beforeReadFile"'],
  ])('is not %j', (text, found) => {
    expect(() => readEvent(text)).toThrow(`on stdin; found ${found}`);
  });

  test('a relative path lies in the one root that holds it', () => {
    const { path } = project({ 'one/both.md': '', 'two/both.md': '', 'two/a.md': '' });
    const event = { hook_event_name: 'afterFileEdit', workspace_roots: [path('one'), path('two')] };
    expect(locate(read({ ...event, file_path: 'a.md' })).file).toBe(path('two/a.md'));
    expect(() => locate(read({ ...event, file_path: 'both.md' }))).toThrow('expected an absolute path');
  });
});

test('repairs faults in that file alone, says so once, and is then silent', () => {
  const page = (box, source) => `${BULLETS}\n\`\`\`\n${box}\`\`\`\n\n${mermaid(source)}`;
  const { wrote, read, path } = agent({ 'a [1].md': page(RAGGED_BOX, SLIP), 'b.md': RAGGED_BOX });
  expect(JSON.parse(wrote('a [1].md').stdout)).toEqual({
    hookSpecificOutput: {
      hookEventName: 'PostToolUse',
      additionalContext:
        `ascfix repaired ${path('a [1].md')} (box-alignment, mermaid-compatibility). ` +
        'The file has changed on disk, so it needs to be read again before the next edit.',
    },
  });
  expect(read('a [1].md')).toBe(page(SOUND_BOX, 'graph LR\n  a["Rye (dark)"]'));
  expect(read('b.md')).toBe(RAGGED_BOX);
  expect(wrote('a [1].md')).toMatchObject(SILENT);
});

test('what is left has its line in the repaired file', () => {
  const page = `${mermaid('graph LR; a --> b')}\n<!-- ascfix:render -->\n\n${mermaid(BROKEN)}`;
  const { told, read } = agent({ 'a.md': page });
  const message = told('a.md');
  const [before, line] = [page, read('a.md')].map((text) => text.split('\n').indexOf('  a --> [') + 1);
  expect(line).toBeGreaterThan(before);
  expect(message).toContain(`a.md:${line}:9: error: Found "["; expected a node (mermaid-syntax)`);
  expect(message).toContain(`${line} |   a --> [`);
});

test('a diagram of a type that cannot be checked is not complained of', () => {
  expect(agent({ 'a.md': mermaid('harvest-beta') }).wrote('a.md')).toMatchObject(SILENT);
});

test('a config takes the place of --all --minimal, and Mermaid is still checked', () => {
  const { told, read } = agent({ '.ascfixrc': '{}', 'a.md': `${BULLETS}\n${mermaid(SLIP)}`, 'a.mmd': SLIP });
  expect(told('a.md')).toContain('a.md:6:');
  expect(told('a.mmd')).toMatch(/^ascfix could not repair 1 problem[^]*a\.mmd:2:/);
  expect([read('a.md'), read('a.mmd')]).toEqual([`${DASHES}\n${mermaid(SLIP)}`, SLIP]);
});

test.each(['a.mdx', 'a.MARKDOWN', 'a.txt', '.github/a.md'])('%s is a document', (name) => {
  const { wrote, read } = agent({ [name]: RAGGED_BOX });
  wrote(name);
  expect(read(name)).toBe(SOUND_BOX);
});

test.each([
  ['a.py', { '.ascfixrc': '{ broken' }],
  ['Makefile', {}],
  ['a.md.bak', {}],
  ['node_modules/x/a.md', {}],
  ['.git/a.md', {}],
  ['old/a.md', { '.ascfixrc': 'mode: diagram\nignore: [old]' }],
  ['a.txt', { '.ascfixrc': 'mode: diagram\nextensions: [md]' }],
  ['out/deep/a.md', { '.gitignore': 'out/' }],
])('%s is left alone, beside %j', (name, others) => {
  const { wrote, read } = agent({ [name]: RAGGED_BOX, ...others });
  expect(wrote(name)).toMatchObject(SILENT);
  expect(read(name)).toBe(RAGGED_BOX);
});

test('a file that is gone, and a folder, are passed over', () => {
  const { wrote, read } = agent({ 'folder.md/a.md': RAGGED_BOX });
  for (const name of ['gone.md', 'folder.md']) expect(wrote(name)).toMatchObject(SILENT);
  expect(read('folder.md/a.md')).toBe(RAGGED_BOX);
});

test('a link stays one, and is followed only to a document that is not ignored', () => {
  const targets = { 'a.md': SOUND_BOX, 'a.py': RAGGED_BOX, 'old/a.md': RAGGED_BOX };
  const { wrote, read, write, path } = agent({ '.ascfixrc': 'mode: diagram\nignore: [old]' });
  for (const [index, [target, expected]] of Object.entries(targets).entries()) {
    write(target, RAGGED_BOX);
    fs.symlinkSync(target, path(`${index}.md`));
    wrote(`${index}.md`);
    expect([fs.readlinkSync(path(`${index}.md`)), read(target)]).toEqual([target, expected]);
  }
});

test('encoding, line ends and permissions stay, and the event may start with a byte-order mark', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { run, path } = agent({ 'a.md': utf16(RAGGED_BOX) });
  fs.chmodSync(path('a.md'), 0o640);
  run('--hook', { input: `\ufeff${JSON.stringify(claude('a.md'))}` });
  expect(fs.readFileSync(path('a.md'))).toEqual(utf16(SOUND_BOX));
  expect(fs.statSync(path('a.md')).mode & 0o777).toBe(0o640);
});

test.each([
  ['mod: diagram', 0o644, '.ascfixrc: unknown option "mod"'],
  ['mode: diagram\nmaxSize: 10', 0o644, 'over the size limit of 10'],
  ['mode: diagram', 0o444, 'the file is read-only'],
])('under %j, with mode %i, agent and user hear why nothing was done', (config, mode, cause) => {
  const { wrote, read, path } = agent({ '.ascfixrc': config, 'a.md': RAGGED_BOX });
  fs.chmodSync(path('a.md'), mode);
  const { status, stdout } = wrote('a.md');
  expect([status, read('a.md')]).toEqual([0, RAGGED_BOX]);
  expect(JSON.parse(stdout)).toMatchObject({
    systemMessage: expect.stringContaining(cause),
    hookSpecificOutput: { additionalContext: expect.stringContaining(cause) },
  });
});

test("Cursor's postToolUse gets context, and afterFileEdit only a log", () => {
  const { send, read, write, path } = agent({ 'w/a.md': RAGGED_BOX, 'w/b.md': RAGGED_BOX, 'home/x': '' });
  const fromHome = (event) => send({ ...event, workspace_roots: [path('w')] }, [], { cwd: 'home' });
  expect(JSON.parse(fromHome(claude('a.md', { hook_event_name: 'postToolUse' })).stdout)).toEqual({
    additional_context: expect.stringContaining('ascfix repaired'),
  });
  const edited = { hook_event_name: 'afterFileEdit', file_path: path('w/b.md'), edits: [] };
  expect(fromHome(edited)).toMatchObject({ ...SILENT, stderr: expect.stringContaining('ascfix repaired') });
  expect([read('w/a.md'), read('w/b.md')]).toEqual([SOUND_BOX, SOUND_BOX]);
  write('w/.ascfixrc', 'mod: 1');
  expect(fromHome(edited)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('"mod"') });
});

test('a message is bounded and plain, and keeps the errors', () => {
  const found = { rule: 'r', message: `\x1b[2J${'x'.repeat(50_000)}`, line: 1, column: 1 };
  const left = [...Array(500).fill({ ...found, severity: 'warning' }), { ...found, severity: 'error' }];
  const text = `\x07${'y'.repeat(50_000)}`;
  const message = repairMessage({ file: '/site/a.md', folder: '/site' }, { text, left, repairedBy: ['r'] });
  expect(message.length).toBeLessThan(10_000);
  expect(message).toMatch(/501 problems.*\na\.md:1:1: error: \\x1b[^]*and \d+ more\.$/);
  expect(message).toMatch(/^[\n -~…]*$/);
});

test('flags of repair apply, and those of another job are refused', () => {
  const { told, wrote, read } = agent({ 'a.md': BULLETS });
  for (const flags of [['--check'], ['--mode', 'check'], ['--json'], ['--lsp'], ['a.md']])
    expect(wrote('a.md', flags)).toMatchObject({ status: 2, stderr: expect.stringContaining('--hook') });
  expect(told('a.md', ['--no-minimal'])).toContain('list-bullet');
  expect(read('a.md')).toBe(DASHES);
});

test('bad input exits 1, as 2 would blame the model', () => {
  const { run } = project();
  for (const input of [undefined, Buffer.from([0xc3, 0x28])])
    expect(run('--hook', { input })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^ascfix: --hook expects the JSON of .*\n$/),
    });
});
