import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { BULLETS, DASHES, MAIN, project, ROOT } from '../cli/harness.js';
import { readAction, runAction } from './composite.js';

// The step that installs and builds needs the network: .ci/action runs that one too.
describe('action.yml', () => {
  function act(files, inputs) {
    const workspace = project(files);
    const places = { actionPath: ROOT, workspace: workspace.path('.'), temp: project().path('.') };
    return { ...workspace, ...runAction({ ...places, inputs, outputs: { build: { main: MAIN } } }) };
  }

  test('no script has an expression in it', () => {
    for (const { run } of readAction(ROOT).runs.steps) expect(run).not.toContain('${{');
  });

  test('checks the workspace', () => {
    expect(act({ 'a.md': DASHES })).toMatchObject({ status: 0, stdout: '' });
    expect(act({ 'a.md': BULLETS })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^::error file=a\.md,/),
    });
  });

  test('takes minimal as true or false', () => {
    expect(act({ 'a.md': BULLETS }, { minimal: 'true' })).toMatchObject({ status: 0, stdout: '' });
    expect(act({ 'a.md': BULLETS, '.ascfixrc': 'minimal: true' }).status).toBe(0);
    expect(act({ 'a.mmd': 'flowchrt' }, { args: 'validate', minimal: 'True' }).status).toBe(1);
    expect(act({ 'a.md': DASHES }, { minimal: 'yes' })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('true or false'),
    });
  });

  test('takes paths as text, one a line', () => {
    const names = ['$(echo a); b.md', '--json.md', 'deep/er/c.mdx'];
    const files = Object.fromEntries([...names, 'left.md'].map((name) => [`site/${name}`, '* a\n']));
    const { stdout } = act(files, {
      paths: `${names[0]}\n\n  ${names[1]}\n**/*.mdx\n`,
      'working-directory': 'site',
    });
    expect(stdout.match(/(?<=file=site\/)[^,]*/g)).toEqual(names);
  });

  test('fails when it is given no path', () => {
    expect(act({ 'a.md': DASHES }, { paths: '' }).status).toBe(2);
  });

  test('validates into a SARIF file', () => {
    const { status, read } = act(
      { 'a.mmd': 'flowchrt' },
      { args: 'validate\n--strict', 'sarif-file': 'out/a.sarif' },
    );
    expect(status).toBe(1);
    expect(JSON.parse(read('out/a.sarif')).runs[0].results).toMatchObject([{ ruleId: 'mermaid-syntax' }]);
  });
});

test.each([
  ['ascfix', 'a.md', 0, DASHES],
  ['ascfix-check', 'a.md', 1, BULLETS],
  ['ascfix-validate', 'a.mmd', 1, BULLETS],
])('the pre-commit hook %s runs on %s', (id, name, status, content) => {
  const hooks = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'));
  const { entry, args = [], files } = hooks.find((hook) => hook.id === id);
  expect(name).toMatch(new RegExp(files.replace('(?i)', '')));
  const { run, read } = project({ [name]: BULLETS });
  expect(run([...entry.split(' ').slice(1), ...args, name]).status).toBe(status);
  expect(read(name)).toBe(content);
});
