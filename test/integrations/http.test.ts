import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { deflateSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { httpApp } from '../../src/integrations/http/app.js';
import { JobError } from '../../src/integrations/mcp/jobs.js';
import { BROKEN_FLOW, FLOW, serve, start } from './http-harness.js';

const packed = (source) => deflateSync(source).toString('base64url');
const drawn = (options) => `${render(FLOW, options)}\n`;
const JSON_TYPE = { 'Content-Type': 'application/json' };

let server;
beforeAll(async () => {
  server = await serve('--allow-host', 'Docs.example');
});

const get = (path, headers) => fetch(server.url + path, { headers });
const post = (path, body, headers) => fetch(server.url + path, { method: 'POST', body, headers });
const bodyOf = async (response) => (await response).text();

describe("Kroki's API", () => {
  test.each([
    ['svg', 'svg', 'image/svg+xml'],
    ['txt', 'text', 'text/plain'],
    ['atxt', 'ascii', 'text/plain'],
  ])('GET gives %s', async (name, format, type) => {
    const response = await get(`/mermaid/${name}/${packed(FLOW)}`);
    expect(response.headers.get('Content-Type')).toBe(`${type}; charset=utf-8`);
    expect(await response.text()).toBe(drawn({ format }));
  });

  test('GET gives a PNG', async () => {
    const response = await get(`/mermaid/png/${packed(FLOW)}`);
    expect(response.headers.get('Content-Type')).toBe('image/png');
    expect((await response.text()).slice(1, 4)).toBe('PNG');
  });

  test('base64 may be padded', async () => {
    for (const source of ['', '%%', '%% a', '%% ab'].map((comment) => FLOW + comment)) {
      const padded = encodeURIComponent(deflateSync(source).toString('base64'));
      expect(await bodyOf(get(`/mermaid/txt/${padded}`))).toBe(drawn());
    }
  });

  test('POST takes plain text or JSON', async () => {
    const json = JSON.stringify({ diagram_source: FLOW, diagram_type: 'mermaid', output_format: 'txt' });
    expect(await bodyOf(post('/', json))).toBe(drawn());
    expect(await bodyOf(post('/mermaid/txt', FLOW))).toBe(drawn());
    expect(await bodyOf(post('/mermaid/txt/', JSON.stringify({ diagram_source: FLOW }), JSON_TYPE))).toBe(
      drawn(),
    );
    expect(await bodyOf(post('/mermaid', FLOW, { Accept: 'text/plain' }))).toBe(drawn());
    expect(await bodyOf(post('/mermaid', FLOW))).toBe(drawn({ format: 'svg' }));
  });

  test('an option in the body wins over a header, and that over the query', async () => {
    const path = '/mermaid/svg?theme=nord&transparent&unknown=1';
    const header = { 'Kroki-Diagram-Options-Theme': 'dracula' };
    const json = JSON.stringify({ diagram_source: FLOW, diagram_options: { theme: 'forest' } });
    const themed = (theme) => drawn({ format: 'svg', theme, transparent: true });
    expect(await bodyOf(post(path, FLOW))).toBe(themed('nord'));
    expect(await bodyOf(post(path, FLOW, header))).toBe(themed('dracula'));
    expect(await bodyOf(post(path, json, { ...header, ...JSON_TYPE }))).toBe(themed('light'));
  });

  test.each(['mermaid/dist/config.type.d.ts', '@mermaid-js/core/dist/config/generated/config.type.d.ts'])(
    'each theme in %s gives our nearest, and may stand in the source',
    async (path) => {
      const [, union] = /^ {4}theme\?: (.+);$/m.exec(readFileSync(`node_modules/${path}`, 'utf8'));
      const names = union.match(/[\w-]+/g);
      expect(names).toContain('redux-dark');
      for (const name of names) {
        const theme = name === 'auto' ? name : name.includes('dark') ? 'dark' : 'light';
        expect(await bodyOf(post(`/mermaid/svg?theme=${name}`, FLOW))).toBe(drawn({ format: 'svg', theme }));
        for (const head of [`---\nconfig:\n  theme: ${name}\n---`, `%%{init: {"theme": "${name}"}}%%`])
          expect(render(`${head}\n${FLOW}`)).toBe(render(FLOW));
      }
      expect((await post('/mermaid/svg?theme=neon', FLOW)).status).toBe(400);
    },
  );

  test('an answer can be cached, and its ETag follows its content', async () => {
    const path = `/mermaid/svg/${packed(FLOW)}`;
    const { headers } = await get(path);
    expect(headers.get('Cache-Control')).toBe('public, max-age=86400');
    expect(headers.get('Vary')).toContain('Kroki-Diagram-Options-theme');
    const known = { 'If-None-Match': headers.get('ETag') };
    expect((await get(path, known)).status).toBe(304);
    expect((await get(`${path}?theme=dark`, known)).status).toBe(200);
    expect((await get(`/mermaid/svg/${packed(BROKEN_FLOW)}`, { 'If-None-Match': '*' })).status).toBe(400);
  });

  test('an SVG may run no script', async () => {
    const { headers } = await get(`/mermaid/svg/${packed(FLOW)}`);
    expect(headers.get('Content-Security-Policy')).toMatch(/^default-src 'none';.*; sandbox$/);
    expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
  });

  test.each([
    [400, /^Error 400: line 3, column \d+: /, () => post('/mermaid/svg', BROKEN_FLOW)],
    [400, /line 1, column 1/, () => post('/mermaid/svg', '')],
    [400, /not base64url/, () => get('/mermaid/svg/a!b')],
    [400, /damaged or cut short/, () => get('/mermaid/svg/abcd')],
    [400, /damaged or cut short/, () => get(`/mermaid/svg/${packed(FLOW).slice(0, 24)}`)],
    [400, /not UTF-8/, () => post('/mermaid/svg', Buffer.from([0x61, 0xff]))],
    [400, /not JSON/, () => post('/', '{')],
    [400, /"diagram_source"/, () => post('/', '{}')],
    [400, /"pdf"; expected one of: svg/, () => post('/mermaid/pdf', FLOW)],
    [400, /"width".*number/, () => post('/mermaid/txt?width=wide', FLOW)],
    [400, /"scale".*4/, () => post('/mermaid/png?scale=99', FLOW)],
    [404, /"plantuml"; expected "mermaid"/, () => get(`/plantuml/svg/${packed(FLOW)}`)],
    [404, /expected GET/, () => get('/package.json')],
    [413, /body is over the limit of 1048576/, () => post('/mermaid/svg', ' '.repeat(2 ** 20 + 1))],
    [413, /source in the URL is over the limit/, () => get(`/mermaid/svg/${packed(' '.repeat(3e7))}`)],
  ])('%i says %s', async (status, cause, send) => {
    const response = await send();
    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(cause)]);
    expect(response.headers.get('Cache-Control')).toBe('no-store');
  });

  test('an error comes as JSON when asked', async () => {
    const response = await post('/mermaid/svg', BROKEN_FLOW, { Accept: 'application/json' });
    expect(await response.json()).toMatchObject({ error: { code: 400, line: 3 } });
  });

  test.each([
    ['busy', 503],
    ['limit', 422],
    ['internal', 500],
  ])('a job that fails as %s gives %i', async (reason, status) => {
    const runJob = () => Promise.reject(new JobError(reason, 'The cause'));
    const app = httpApp({ runJob, version: '1', assets: new Map(), hostnames: [] });
    const response = await app.request('/mermaid/svg', { method: 'POST', body: FLOW });
    expect([response.status, await response.text()]).toEqual([status, `Error ${status}: The cause\n`]);
  });

  test('/health passes', async () => {
    expect(await (await get('/health')).json()).toMatchObject({ status: 'pass' });
  });
});

describe('/mcp', () => {
  const PING = '{"jsonrpc":"2.0","id":1,"method":"ping"}';

  async function statusOf(given, body = PING) {
    const headers = { ...JSON_TYPE, Accept: 'application/json, text/event-stream', ...given };
    const [response] = await once(
      request(`${server.url}/mcp`, { method: 'POST', headers }).end(body),
      'response',
    );
    expect(response.resume().headers['access-control-allow-origin']).toBeUndefined();
    return response.statusCode;
  }

  test.each([
    [{}, 200],
    [{ Host: 'localhost:8000', Origin: 'http://localhost:3000' }, 200],
    [{ Host: 'docs.example' }, 200],
    [{ Host: 'other.example' }, 403],
    [{ Origin: 'https://other.example' }, 403],
    [{ Origin: 'null' }, 403],
  ])('%j gets %i', async (headers, status) => {
    expect(await statusOf(headers)).toBe(status);
  });

  test('has the same limit on the body', async () => {
    expect(await statusOf({}, PING + ' '.repeat(2 ** 20))).toBe(413);
  });
});

describe('the command', () => {
  test('listens on loopback by default', () => {
    expect(server.stdout).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\/\n$/);
  });

  test('says when the port is taken', async () => {
    const second = start('serve', '--port', server.port);
    expect(await second.exited).toBe(1);
    expect(second.stderr).toMatch(/^ascfix: cannot listen .* the port is taken\. Choose another .*\n$/);
  });

  test.each([
    ['--port', '70000'],
    ['--host', ''],
  ])('refuses %s "%s"', async (flag, value) => {
    const refused = start('serve', flag, value);
    expect([await refused.exited, refused.stderr]).toEqual([2, expect.stringContaining(`${flag} must be`)]);
  });

  test('on SIGTERM, finishes the request under way and exits with 0', async () => {
    const own = await serve();
    const pending = request(`${own.url}/mermaid/txt`, {
      method: 'POST',
      headers: { Expect: '100-continue' },
    });
    await once(pending, 'continue');
    await (await fetch(`${own.url}/mermaid/txt/${packed(FLOW)}`)).text();
    own.child.kill('SIGTERM');
    const isUp = () => fetch(`${own.url}/health`).then(Boolean, () => false);
    await expect.poll(isUp, { timeout: 60_000 }).toBe(false);
    const [response] = await once(pending.end(FLOW), 'response');
    expect(await text(response)).toBe(drawn());
    expect([await own.exited, own.stderr]).toEqual([0, '']);
  });
});
