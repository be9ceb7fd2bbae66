import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BULLETS, DASHES, project, RAGGED_BOX, SOUND_BOX } from '../cli/harness.js';
import { editor, eventually, linesFrom } from './client.js';

const PAGE = `${BULLETS}\n\`\`\`\n${RAGGED_BOX}\`\`\`\n`;
const rulesOf = (page) => page.newest()?.diagnostics.map(({ code }) => code);
const shows = (page, ...rules) => eventually(() => expect(rulesOf(page)).toEqual(rules));
const framed = (message) => {
  const body = typeof message === 'string' ? message : JSON.stringify({ jsonrpc: '2.0', ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
};

test('a config is noticed as it is made, imported from and deleted, with no word from the editor', async () => {
  const { open, write, path } = await editor({ 'base.yaml': 'mode: safe' });
  const page = open('docs/a.md', PAGE);
  await shows(page, 'box-alignment');
  write('.ascfixrc', '$import: base.yaml');
  await shows(page, 'list-bullet');
  write('base.yaml', 'mode: diagram');
  await shows(page, 'list-bullet', 'box-alignment');
  rmSync(path('.ascfixrc'));
  await shows(page, 'box-alignment');
});

test("watched files bring news of a project's dialect and a marker's source", async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const { open, write, connection, registrations } = await editor(
    { 'a.mmd': 'flowchart LR\n  a' },
    { capabilities },
  );
  const list = open('docs/list.md', '- a\n  - b\n');
  const marker = open('a.md', '<!-- ascfix:render a.mmd -->\n');
  marker.change({ text: marker.after(await marker.format()) });
  expect([await list.diagnostics(), await marker.diagnostics()]).toEqual([[], []]);
  expect(registrations[0].registerOptions.watchers).toContainEqual({ globPattern: '**/.ascfixrc' });
  write('mkdocs.yml', '');
  write('a.mmd', 'flowchart LR\n  b');
  await connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
  await shows(list, 'list-indent');
  await shows(marker, 'render-stale');
});

test('a wrong config or a huge file gives one message, and the server lives on', async () => {
  const { open, write, messages } = await editor({
    'bad/.ascfixrc': 'bulet: "-"',
    'small/.ascfixrc': 'maxSize: 10',
  });
  const pages = [
    open('bad/a.md', PAGE),
    open('bad/b.md', PAGE),
    open('small/a.md', PAGE),
    open('huge.md', PAGE.repeat(30_000)),
  ];
  for (const page of pages) {
    await page.diagnostics();
    page.change({ range: linesFrom(0), text: '* three\n' });
    expect([await page.diagnostics(), await page.format()]).toEqual([[], []]);
  }
  expect(messages.toSorted()).toEqual([
    expect.stringMatching(/\.ascfixrc: .*bulet/),
    expect.stringMatching(/huge\.md is too large/),
    expect.stringMatching(/a\.md is too large.* 10 bytes/),
  ]);
  write('bad/.ascfixrc', 'bullet: "-"');
  expect(pages[0].after(await pages[0].format())).toContain('- three');
});

test('each kind of document is read in its own way', async () => {
  const { open } = await editor(
    { '.ascfixrc': 'mermaid: true\nignore: [vendor]' },
    { args: ['--bullet', '+'] },
  );
  const formatted = async (...given) => {
    const page = open(...given);
    return page.after(await page.format());
  };
  const [slip, mended] = ['flowchart LR\n  a[b (c)]\n', 'flowchart LR\n  a["b (c)"]\n'];
  for (const name of ['a.md', 'untitled:Untitled-1', 'git:/a.md?ref', 'file://'])
    expect(await formatted(name, DASHES)).toBe('+ one\n+ two\n');
  for (const name of ['a.mmd', 'untitled:Untitled-2', 'remote://host/a.mmd'])
    expect(await formatted(name, slip, 'mermaid')).toBe(mended);
  for (const name of ['vendor/a.md', 'a.py']) expect(await formatted(name, DASHES)).toBe(DASHES);
  expect(await formatted('empty.md', '')).toBe('');
});

test('quick edits end with the diagnostics of the last, and closing clears them', async () => {
  const { open, published } = await editor();
  const page = open('a.md', PAGE);
  for (let count = 0; count < 20; count++) page.change({ range: linesFrom(0, -1), text: 'Text\n\n' });
  expect((await page.diagnostics()).map(({ range }) => range.start.line)).toEqual([45]);
  const versions = published.map(({ version }) => version);
  expect(versions).toEqual(versions.toSorted((a, b) => a - b));
  page.change({ text: PAGE });
  expect(page.after(await page.format())).toBe(PAGE.replace(RAGGED_BOX, SOUND_BOX));
  page.close();
  await shows(page);
  expect(await page.format()).toBeNull();
});

test('after shutdown it refuses requests, and exits with 0', async () => {
  const { open, connection, exitCode } = await editor(
    {},
    { args: ['--stdio', `--clientProcessId=${process.pid}`] },
  );
  const page = open('a.md', PAGE);
  await connection.sendRequest('shutdown');
  await expect(page.format()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification('exit');
  expect(await exitCode).toBe(0);
});

test('stdout holds the answers alone, past a broken message, and an exit without shutdown is 1', () => {
  const { run } = project();
  const start = framed({ id: 1, method: 'initialize', params: { capabilities: {} } }) + framed('{"id":');
  const clean = run('--lsp', {
    input: start + framed({ id: 2, method: 'shutdown' }) + framed({ method: 'exit' }),
  });
  const answers = clean.stdout.split(/Content-Length: \d+\r\n\r\n/);
  expect([clean.status, answers[0], ...answers.slice(1).map((body) => JSON.parse(body).id)]).toEqual([
    0,
    '',
    1,
    2,
  ]);
  expect(run('--lsp', { input: start + framed({ method: 'exit' }) }).status).toBe(1);
  expect(run('--lsp', { input: '' })).toMatchObject({ status: 1, stdout: '', stderr: '' });
});

test.each(['--lsp a.md', '--lsp --check', '--stdio'])('%s is a wrong use', (args) => {
  expect(project().run(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('--lsp'),
  });
});
