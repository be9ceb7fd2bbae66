import { beforeAll, expect, test } from 'vitest';
import { pack, unpack } from '../../src/integrations/http/packing.js';
import { answer } from '../../src/integrations/playground/answer.js';
import { serve } from './http-harness.js';

let server;
beforeAll(async () => {
  server = await serve();
});

test('a repair comes with its diff', () => {
  expect(answer({ tool: 'repair', text: 'Grain:\n\n* oat', options: {} })).toMatchObject({
    output: 'Grain:\n\n- oat',
    diff: ['@@ line 1', ' Grain:', ' ', '-* oat', '+- oat'],
  });
});

test('a text survives a link', async () => {
  const packed = await pack('パン 🍞\n'.repeat(9));
  expect(packed).toMatch(/^[\w-]+$/);
  expect(await unpack(packed)).toBe('パン 🍞\n'.repeat(9));
});

test('the policy of the page names no outside source', async () => {
  const policy = (await fetch(server.url)).headers.get('Content-Security-Policy');
  expect(policy).toMatch(/^default-src 'none'(; [a-z-]+( ('none'|'self'|blob:))+)+$/);
});
