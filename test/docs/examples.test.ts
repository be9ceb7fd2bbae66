import { execFileSync } from 'node:child_process';
import { describe, expect, inject, test } from 'vitest';
import * as library from '../../src/index.js';
import { nodesOf, treeOf } from './pages.js';

/** Runs inside the built package, where `ascfix` resolves through its own `exports`. */
const run = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: inject('package'),
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
  });

describe.each(['README.md', 'docs/api.md', 'docs/mmds.md'])('%s', (page) => {
  const blocks = treeOf(page).children;
  const examples = blocks.flatMap(({ lang, value, position }, index) =>
    lang === 'js' ? [{ line: position.start.line, code: value, shown: blocks[index + 1]?.value }] : [],
  );

  test.each(examples)('the example on line $line prints what stands below it', ({ code, shown }) => {
    expect(run(code).trimEnd()).toBe(shown);
  });
});

test.each(Object.keys(library))('docs/api.md has an example of %s', (name) => {
  const imports = nodesOf('docs/api.md', 'code').flatMap(
    ({ value }) => /^import \{ (.*) \} from 'ascfix'/.exec(value)?.[1].split(', ') ?? [],
  );
  expect(imports).toContain(name);
});
