import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { render, validate } from '../../src/index.js';
import { runBatch } from '../../src/integrations/mcp/batch.js';
import { JobError } from '../../src/integrations/mcp/jobs.js';
import { BROKEN_FLOW, FLOW, MAIN, RAGGED_BOX, serve, SOUND_BOX, start, UNHURRIED } from './http-harness.js';

const TRANSPORTS = {
  stdio: async () =>
    new StdioClientTransport({ command: process.execPath, args: [MAIN, 'mcp', ...UNHURRIED] }),
  http: async () => new StreamableHTTPClientTransport(new URL(`${(await serve()).url}/mcp`)),
};

describe.each([
  ['stdio', 'legacy'],
  ['stdio', { pin: '2026-07-28' }],
  ['http', 'legacy'],
  ['http', { pin: '2026-07-28' }],
])('over %s, as %j', (transport, mode) => {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  const call = (name, input) => client.callTool({ name, arguments: input });
  const results = async (name, input) => (await call(name, input)).structuredContent.results;
  beforeAll(async () => client.connect(await TRANSPORTS[transport]()));
  afterAll(() => client.close());

  test('lists read-only tools, each with an output schema', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['render', 'validate', 'fix', 'extract', 'list_types']);
    for (const tool of tools)
      expect(tool).toMatchObject({ outputSchema: { type: 'object' }, annotations: { readOnlyHint: true } });
  });

  test('a bad source says where, and does not stop the rest', async () => {
    const result = await call('render', { sources: [FLOW, BROKEN_FLOW, FLOW], format: 'ascii', width: 12 });
    const drawn = { ok: true, output: render(FLOW, { format: 'ascii', width: 12 }), diagnostics: [] };
    const error = { ...validate(BROKEN_FLOW).diagnostics[0], line: 3, excerpt: '  bake --> [' };
    expect(result.structuredContent.results).toEqual([drawn, { ok: false, diagnostics: [error] }, drawn]);
    expect(JSON.parse(result.content[0].text)).toEqual(result.structuredContent);
    expect(result.isError).toBeFalsy();
  });

  test('a call is an error when nothing could be drawn, and a path is not read', async () => {
    expect(await call('render', { sources: ['package.json'] })).toMatchObject({
      isError: true,
      structuredContent: { results: [{ ok: false, diagnostics: [{ rule: 'mermaid-syntax', line: 1 }] }] },
    });
  });

  test('fix repairs Mermaid, and validate tells whether Mermaid would draw it', async () => {
    const [slip, sound] = ['graph LR\n  a[Rye (dark)]', 'graph LR\n  a["Rye (dark)"]'];
    const fenced = (source) => `~~~mermaid\n${source}\n~~~`;
    expect(await results('fix', { sources: [slip], syntax: 'mermaid' })).toMatchObject([{ output: sound }]);
    expect(await results('fix', { sources: [fenced(slip)], mermaid: true })).toMatchObject([
      { output: fenced(sound) },
    ]);
    expect(await results('validate', { sources: [slip, sound] })).toMatchObject([
      { ok: true, portable: false },
      { ok: true, portable: true },
    ]);
  });

  test('a PNG is an image, which its result points to', async () => {
    const { content, structuredContent } = await call('render', { sources: ['', FLOW], format: 'png' });
    const { data, mimeType } = content[structuredContent.results[1].image];
    expect([mimeType, Buffer.from(data, 'base64').toString('latin1', 1, 4)]).toEqual(['image/png', 'PNG']);
  });

  test('validate places an error in its document', async () => {
    const document = `# Bread\n\n\`\`\`mermaid\n${BROKEN_FLOW}\`\`\`\n`;
    const result = await call('validate', { sources: [document], syntax: 'markdown' });
    expect(result.structuredContent.results).toMatchObject([
      { ok: false, checked: 1, diagnostics: [{ line: 6, excerpt: '  bake --> [' }] },
    ]);
    expect(result.isError).toBeFalsy();
    expect(await results('validate', { sources: [FLOW] })).toEqual([
      { ok: true, checked: 1, portable: true, diagnostics: [] },
    ]);
  });

  test('fix repairs drawings unless told not to', async () => {
    expect(await results('fix', { sources: [RAGGED_BOX, SOUND_BOX] })).toMatchObject([
      { ok: true, changed: true, output: SOUND_BOX, diagnostics: [{ line: 2, fixable: true }] },
      { ok: true, changed: false, output: SOUND_BOX, diagnostics: [] },
    ]);
    expect(await results('fix', { sources: [RAGGED_BOX], mode: 'safe' })).toMatchObject([{ changed: false }]);
  });

  test('fix keeps the style under minimal, and reads the dialect it is told', async () => {
    const sources = [`* rye\n* spelt\n\n${RAGGED_BOX}`, '* rye\n'];
    expect(await results('fix', { sources, minimal: true })).toMatchObject([
      { output: `* rye\n* spelt\n\n${SOUND_BOX}` },
      { changed: false },
    ]);
    const note = '!!! note\n\n    * rye\n    * spelt\n';
    expect(await results('fix', { sources: [note], dialect: 'gfm' })).toMatchObject([{ changed: false }]);
    expect(await results('fix', { sources: [note], dialect: 'mkdocs' })).toMatchObject([
      { output: note.replaceAll('*', '-') },
    ]);
  });

  test('render converts to MMDS and back to canonical Mermaid', async () => {
    const [json, broken] = await results('render', { sources: [FLOW, BROKEN_FLOW], format: 'mmds' });
    expect(json.output).toBe(render(FLOW, { format: 'mmds' }));
    expect(broken).toMatchObject({ ok: false, diagnostics: [{ line: 3 }] });
    expect(await results('render', { sources: [FLOW, json.output], format: 'mermaid' })).toMatchObject([
      { output: render(FLOW, { format: 'mermaid' }) },
      { output: render(json.output, { format: 'mermaid' }) },
    ]);
    const [routed] = await results('render', { sources: [FLOW], format: 'mmds', geometry: 'routed' });
    expect(JSON.parse(routed.output).geometry_level).toBe('routed');
  });

  test('extract reads a drawing back', async () => {
    const [drawing, prose] = await results('extract', { sources: [render(FLOW), 'No drawing here.'] });
    expect(drawing.diagrams).toMatchObject([{ line: 1, source: expect.stringMatching(/Knead[^]*-->/) }]);
    expect(prose).toEqual({ ok: true, diagrams: [], diagnostics: [] });
  });

  test('list_types gives the keywords', async () => {
    const { structuredContent } = await client.callTool({ name: 'list_types' });
    expect(structuredContent.types).toContainEqual({ name: 'flowchart', keywords: ['flowchart', 'graph'] });
  });

  test.each([
    [{ sources: [FLOW], theme: 'mauve' }, /theme.*dracula/s],
    [{ sources: [FLOW], colour: true }, /colour/],
    [{ sources: Array(51).fill(FLOW) }, /50/],
  ])('a wrong argument is named: %#', async (input, cause) => {
    const { isError, content } = await call('render', input);
    expect([isError, content[0].text]).toEqual([true, expect.stringMatching(cause)]);
  });
});

test('a source that passes a limit fails alone', async () => {
  const runJob = async ({ text }) => {
    if (text === 'slow') throw new JobError('limit', 'Too slow');
    return { ok: true, diagnostics: [] };
  };
  const texts = ['slow', 'x'.repeat(1_000_001), 'quick'];
  const { structuredContent } = await runBatch(runJob, { tool: 'fix', options: {} }, texts, undefined);
  expect(structuredContent.results).toMatchObject([
    { ok: false, diagnostics: [{ rule: 'limit', message: 'Too slow' }] },
    { ok: false, diagnostics: [{ rule: 'limit', message: expect.stringContaining('at most 1000000') }] },
    { ok: true },
  ]);
});

test('the server outlives a line that is no message, and ends with its input', async () => {
  const server = start('mcp');
  server.child.stdin.write('not JSON\n{"jsonrpc":"2.0","id":1,"method":"ping"}\n');
  await expect.poll(() => server.stdout, { timeout: 60_000 }).toContain('"id":1');
  server.child.stdin.end();
  expect(await server.exited).toBe(0);
  for (const line of server.stdout.trim().split('\n')) expect(JSON.parse(line).jsonrpc).toBe('2.0');
});

test('a message past the limit ends the server, with the cause', async () => {
  const server = start('mcp');
  server.child.stdin.on('error', () => {}).write('x'.repeat(11 * 1024 * 1024));
  await server.exited;
  expect(server.stderr).toMatch(/^ascfix: .*size/);
});
