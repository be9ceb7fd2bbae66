import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from './harness.js';

const FLOW = 'flowchart LR\n  sow --> reap\n';
const marker = (path) => `<!-- ascfix:render ${path} -->\n`;
const messages = ({ files }) => files[0].diagnostics.map(({ message }) => message);

test.each(['--mode safe', '--all', '--normalize --style double'])('%s keeps a drawing in step', (mode) => {
  const { run, read, write } = project({ 'docs/a.md': marker('../flow.mmd'), 'flow.mmd': FLOW });
  for (const word of ['reap', 'thresh']) {
    write('flow.mmd', FLOW.replace('reap', word));
    expect(run(`${mode} --check docs`)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('(render-stale)'),
    });
    expect(run(`${mode} -i docs`)).toMatchObject({ status: 0, stderr: '' });
    expect(read('docs/a.md')).toBe(
      `${marker('../flow.mmd')}\n\`\`\`text\n${run('render flow.mmd').stdout}\`\`\`\n`,
    );
    expect(run(`${mode} --check --strict docs`)).toMatchObject({ status: 0, stdout: '' });
  }
});

test('stdin takes its files from the folder of --stdin-filepath', () => {
  const { run } = project({ 'docs/flow.mmd': FLOW });
  expect(run('--stdin-filepath docs/new.md -', { input: marker('flow.mmd') }).stdout).toContain('reap');
  expect(run('-', { input: marker('docs/flow.mmd') }).stdout).toContain('reap');
});

test('the config turns the rule off', () => {
  const files = {
    'a.md': marker('flow.mmd'),
    'flow.mmd': FLOW,
    '.ascfixrc': 'rules: { render-stale: false }',
  };
  expect(project(files).run('--check a.md')).toMatchObject({ status: 0, stdout: '' });
});

test('an error in the block above is told once, and fails a strict check', () => {
  const { json, run } = project({ 'a.md': '```mermaid\nflowchart LR\n  a ]\n```\n<!-- ascfix:render -->\n' });
  expect(json('--check --json a.md').files[0].diagnostics).toMatchObject([
    { rule: 'render-source', line: 3 },
  ]);
  expect(run('--check --strict a.md').status).toBe(1);
});

describe('the project', () => {
  function repository(path, files = { 'repo/.git/HEAD': '' }) {
    const made = project({
      ...files,
      'outside/private.mmd': 'hidden words',
      'repo/.env': 'hidden words',
      'repo/flow.mmd': FLOW,
      'repo/docs/folder.mmd/a': '',
    });
    made.write('repo/docs/a.md', marker(path.replace('ROOT', made.path('.'))));
    const links = {
      'out.mmd': '../../outside/private.mmd',
      'dangling.mmd': '../../outside/absent.mmd',
      'env.mmd': '../.env',
      'in.mmd': '../flow.mmd',
      away: '../../outside',
    };
    for (const [name, to] of Object.entries(links)) symlinkSync(to, made.path(`repo/docs/${name}`));
    return made;
  }

  test.each([
    ['../../outside/private.mmd', 'lies outside the project'],
    ['../../outside/absent.mmd', 'lies outside the project'],
    ['ROOT/outside/private.mmd', "expected a path from the document's folder"],
    ['out.mmd', 'leads outside the project, or nowhere'],
    ['dangling.mmd', 'leads outside the project, or nowhere'],
    ['away/private.mmd', 'leads outside the project, or nowhere'],
    ['away/absent.mmd', 'leads outside the project, or nowhere'],
    ['env.mmd', 'not .mmd or .mermaid'],
    ['folder.mmd', 'not a regular file'],
    ['absent.mmd', 'no such file'],
  ])('refuses %s', (path, cause) => {
    const report = repository(path).json('--json repo/docs/a.md');
    expect(messages(report)).toEqual([expect.stringContaining(cause)]);
    expect(JSON.stringify(report)).not.toContain('hidden');
  });

  test.each(['../flow.mmd', 'in.mmd'])('is the Git work tree, so %s is read from any folder', (path) => {
    expect(repository(path).run('a.md', { cwd: 'repo/docs' }).stdout).toContain('reap');
  });

  test('without Git, is the working folder', () => {
    const { run } = repository('../flow.mmd', {});
    expect(run('docs/a.md', { cwd: 'repo' }).stdout).toContain('reap');
    expect(run('a.md', { cwd: 'repo/docs' }).stderr).toContain('outside the project');
    expect(run('../repo/docs/a.md', { cwd: 'outside' }).stderr).toContain('outside the project');
  });
});
