import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DOCS } from './pages.js';

// The name on npm is a stranger's.
test.each(['README.md', ...DOCS])('%s never fetches ascfix by its name', (page) => {
  expect(readFileSync(page, 'utf8')).not.toMatch(/\b(?:npx|npm (?:i|install|exec))(?: -\S+)* ascfix\b/);
});
