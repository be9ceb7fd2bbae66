import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import * as diagrams from '../../src/rules/diagram-tools.js';
import { RULES } from '../../src/rules/index.js';
import { validateBlocks } from '../../src/rules/mermaid/validate-blocks.js';
import { runRules } from '../../src/rules/run.js';

/** What turns each mode on. */
const SWITCHES = {
  fences: { fences: true },
  mermaid: { mermaid: true },
  diagram: { mode: 'diagram' },
  normalize: { mode: 'diagram' },
  style: { mode: 'diagram', style: 'rounded' },
};

function run(lines, { name, mode }, isOn = true) {
  const text = `${lines.join('\n')}\n`;
  const host = { diagrams, readFile: String, validates: true };
  const { output, diagnostics } =
    mode === 'validate'
      ? { output: text, ...validateBlocks(text, 'markdown', diagrams.validate) }
      : runRules(text, { ...SWITCHES[mode], rules: { [name]: isOn } }, host);
  return { lines: output.split('\n').slice(0, -1), own: diagnostics.filter(({ rule }) => rule === name) };
}

describe.each(RULES.map((rule) => [rule.name, rule]))('%s', (_, rule) => {
  test('reports its before, and makes its after if it repairs', () => {
    const { lines, own } = run(rule.before, rule);
    expect(own).not.toEqual([]);
    if (own.some(({ fixable }) => fixable)) expect(lines).toEqual(rule.after);
  });

  test('has nothing to say of its after', () => expect(run(rule.after, rule).own).toEqual([]));

  if (rule.mode !== 'validate')
    test('can be turned off', () => expect(run(rule.before, rule, false).own).toEqual([]));

  if (rule.mode !== 'validate')
    test('can be set to warn', () => {
      const { own } = run(rule.before, rule, 'warn');
      expect(own).not.toEqual([]);
      expect(own.filter(({ severity, fixable }) => fixable || severity !== 'warning')).toEqual([]);
    });

  test('can be named by an ignore marker', () => {
    const lines = [`<!-- ascfix:ignore ${rule.name} -->`, '', ...rule.before];
    expect(run(lines, rule).own).toEqual([]);
  });
});

test('each rule is in the list, and has a file of its name', () => {
  const files = readdirSync('src/rules', { recursive: true }).filter(
    (path) =>
      path.endsWith('.ts') && / = define\w*Rule\(/.test(readFileSync(join('src/rules', path), 'utf8')),
  );
  expect(files.map((path) => basename(path, '.ts')).sort()).toEqual(RULES.map(({ name }) => name).sort());
});

test('the manual, the config schema and the example config say what the rules say', () => {
  const args = ['scripts/describe-rules.js', '--check', join(inject('package'), 'build')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
});

test('the manual is clean itself', () => {
  const page = readFileSync('docs/rules.md', 'utf8');
  expect(runRules(page, { mode: 'diagram', fences: true }).diagnostics).toEqual([]);
});
