import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { ALL_RULE_NAMES } from '../../src/cli/config/settings.js';
import { appendJobSummary } from '../../src/cli/fix/ci/job-summary.js';
import { BULLETS, DASHES, project, RAGGED_BOX } from '../cli/harness.js';

const BAD_MERMAID = 'flowchart LR\n  a }\n';
const linesOf = (text) => text.split('\n').slice(0, -1);

describe('--reporter github', () => {
  const github = (made, args, options) =>
    made.run(`${args} --reporter github`, { env: { GITHUB_WORKSPACE: '' }, ...options });

  test('annotates each finding, and leaves the exit code to --check', () => {
    const made = project({ 'a.md': `* one\n\n\`\`\`mermaid\n${BAD_MERMAID}\`\`\`\n`, 'b.md': DASHES });
    const checked = github(made, '--check .');
    expect(checked).toMatchObject({ status: 1, stderr: '' });
    expect(linesOf(checked.stdout)).toEqual([
      expect.stringMatching(/^::warning file=a\.md,line=5,col=5,title=ascfix mermaid-syntax::/),
      expect.stringMatching(/^::error file=a\.md,line=1,col=1,title=ascfix list-bullet::a\.md:1:1: \w/),
    ]);
    expect(github(made, '.')).toMatchObject({ status: 0, stdout: checked.stdout });
  });

  test('with -i, a repair is a notice', () => {
    const made = project({ 'a.md': '* one\n' });
    expect(github(made, '-i .').stdout).toMatch(/^::notice file=a\.md,.*: Repaired: .*\n$/);
    expect(made.read('a.md')).toBe('- one\n');
  });

  test('paths start at the workspace', () => {
    const made = project({ 'site/docs/a.mmd': BAD_MERMAID });
    const options = { cwd: 'site', env: { GITHUB_WORKSPACE: made.path('.') } };
    const { status, stdout } = github(made, 'validate ./docs gone.mmd', options);
    expect(status).toBe(1);
    expect(linesOf(stdout).map((line) => line.split('::')[1])).toEqual([
      'error file=site/gone.mmd,title=ascfix',
      'error file=site/docs/a.mmd,line=2,col=5,title=ascfix mermaid-syntax',
    ]);
  });

  test.each([
    ['a checkout below the workspace', 'work', 'work/app/docs', 'a.md', 'docs/a.md'],
    ['a checkout below the working folder', 'work', 'work', 'app/docs', 'docs/a.md'],
    ['a submodule', 'work', 'work', 'app/module', 'module/a.md'],
    ['a checkout beside the working one', 'work', 'work/app', '../other', 'other/a.md'],
    ['a workspace inside a repository', 'work/app/docs', 'work/app/docs', '.', 'a.md'],
    ['a repository, without a workspace', '', 'work/app/docs', '.', 'docs/a.md'],
  ])('the path of a file in %s', (_, workspace, cwd, path, expected) => {
    const made = project({
      ...Object.fromEntries(['app', 'app/module', 'other'].map((top) => [`work/${top}/.git`, ''])),
      ...Object.fromEntries(['app/docs', 'app/module', 'other'].map((at) => [`work/${at}/a.md`, '* a\n'])),
    });
    const env = { GITHUB_WORKSPACE: workspace && made.path(workspace) };
    expect(/file=([^,]*)/.exec(github(made, path, { cwd, env }).stdout)[1]).toBe(expected);
  });

  test('faults come first, and the job summary gains every finding', () => {
    const styled = Array.from({ length: 12 }, (_, index) => [`a${index}.md`, '* one\n']);
    const made = project({ ...Object.fromEntries(styled), 'z.md': RAGGED_BOX, summary: 'Earlier\n' });
    const env = { GITHUB_WORKSPACE: '', GITHUB_STEP_SUMMARY: made.path('summary') };
    const places = linesOf(github(made, '--all --check .', { env }).stdout).map(
      (line) => line.split('::')[2].split(': ')[0],
    );
    expect(places).toHaveLength(13);
    expect(places[0]).toMatch(/^z\.md:2:/);
    expect(made.read('summary')).toMatch(/^Earlier\n\n### ascfix: faults \(1\)\n[^]*style \(12\)\n/);
    expect(made.read('summary').match(/(?<=<code>)[^<]*/g)).toEqual(places);
  });

  test('a job summary that cannot be written does not fail the run', () => {
    const made = project({ 'a.md': BULLETS });
    expect(github(made, '.', { env: { GITHUB_STEP_SUMMARY: made.path('.') } })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('list-bullet'),
      stderr: expect.stringContaining('cannot write the job summary'),
    });
  });

  test('escapes names and messages', () => {
    const { stdout } = github(project({ 'a,b:c%0A\n\x1b.md': '* one\n' }), '.');
    expect(stdout).toMatch(
      /^::error file=a%2Cb%3Ac%250A%0A\\x1b\.md,line=1,[^:]*::a,b:c%250A\\x0a\\x1b\.md:1:1: .*\n$/,
    );
  });
});

describe('the job summary', () => {
  function summaryOf(findings) {
    const { path, read } = project();
    appendJobSummary(path('summary'), { faults: findings });
    return read('summary');
  }

  test("shows users' text as text", () => {
    const text = 'a\\|b <i>&amp; `c` **d** _e_ ~f~ [g](h) $i$\\';
    const summary = summaryOf([{ level: 'error', message: text, path: `${text}\n` }]);
    const [, table] = unified().use(remarkParse).use(remarkGfm).parse(summary).children;
    const cells = table.children[1].children.map(({ children }) => children.map(({ value }) => value));
    expect(cells).toEqual([['<code>', `${text}\\x0a`, '</code>'], ['error'], [], [text]]);
  });

  test('stays within the size that GitHub takes, and counts the rest', () => {
    const summary = summaryOf(Array(600).fill({ level: 'error', message: 'é'.repeat(1000), path: 'a.md' }));
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(summary).toContain(`has ${600 - summary.match(/<code>/g).length} more findings`);
  });
});

describe.each(['github', 'sarif'])('--reporter %s', (reporter) => {
  const startsCommand = (line) => /^\s*::|##\[/.test(line);
  const strayCommands = ({ stdout, stderr }) =>
    [
      ...linesOf(stdout).filter((line) => !/^::\w+ file=[^:]*,title=ascfix[^:]*::/.test(line)),
      ...linesOf(stderr),
    ].filter(startsCommand);

  test.each(['-v .', 'validate .'])("users' text starts no command in %s", (args) => {
    const { run } = project({
      ' ::notice::a.md': `${BULLETS}\n┌──┐\n│ a  │\n└──┘\n`,
      '##[notice]b.md': '\0',
      'c\n::notice::c.md':
        '<!-- ascfix:render ##[notice] -->\n\n```mermaid\nflowchart LR\n##[notice] }\n```\n',
    });
    const result = run([...args.split(' '), '--reporter', reporter, '##[notice]gone.md']);
    expect(result.stderr).toContain('notice]gone.md');
    expect(strayCommands(result)).toEqual([]);
  });

  test.each(['.', 'validate .'])('nor does a wrong config in %s', (args) => {
    const result = project({ 'a.md': '', '.ascfixrc': '"##[notice]": 1' }).run(
      `${args} --reporter ${reporter}`,
    );
    expect(result.status).toBe(2);
    expect(strayCommands(result)).toEqual([]);
  });

  test.each(['--json', '--diff', '--list-files', 'validate --json'])('is refused beside %s', (args) => {
    const { status, stdout } = project({ 'a.md': BULLETS }).run(`${args} --reporter ${reporter} .`);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});

describe('--reporter sarif', () => {
  const path = createRequire(import.meta.url).resolve(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  // Its head names draft 4, which this Ajv lacks. Its body means the same in draft 7.
  const schema = JSON.parse(readFileSync(path, 'utf8'));
  delete schema.$schema;
  delete schema.id;
  const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  function sarif(args, files, cwd = '.') {
    const log = project(files).json(`${args} --reporter sarif`, { cwd, env: { GITHUB_WORKSPACE: '' } });
    expect(isSarif(log) || isSarif.errors).toBe(true);
    const [run] = log.runs;
    for (const { ruleId, ruleIndex } of run.results) expect(run.tool.driver.rules[ruleIndex].id).toBe(ruleId);
    return run;
  }

  test('a clean run describes every rule', () => {
    const { tool, results } = sarif('--check .', { 'a.md': DASHES });
    expect(results).toEqual([]);
    expect(tool.driver.rules.map(({ id }) => id).sort()).toEqual(
      [...ALL_RULE_NAMES, 'mermaid-unchecked'].sort(),
    );
    expect(isSarif({ version: '2.1.0', runs: [{ tool, results: [{ level: 'fatal' }] }] })).toBe(false);
  });

  test('a finding is a result, and a failed file a notification', () => {
    const { results, invocations } = sarif('--check . gone.md', { 'my docs/é#.md': '\n* one\n' });
    const artifactLocation = { uri: 'my%20docs/%C3%A9%23.md' };
    const locations = [{ physicalLocation: { artifactLocation, region: { startLine: 2, startColumn: 1 } } }];
    expect(results).toMatchObject([{ ruleId: 'list-bullet', level: 'error', locations }]);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });

  test.each([
    ['-i .', { 'a.md': '\ufeff* 🍞 one\r\n' }, { startLine: 1, startColumn: 1, endLine: 1, endColumn: 9 }],
    ['-i .', { 'a.md': 'a|b\n-|-\n' }, { startLine: 1, startColumn: 1, endLine: 1, endColumn: 4 }],
    ['validate .', { 'a.mmd': BAD_MERMAID }, { startLine: 2, startColumn: 5, endLine: 2, endColumn: 6 }],
  ])('with %s, a region ends with its line as that was read', (args, files, region) => {
    expect(sarif(args, files).results[0].locations[0].physicalLocation.region).toEqual(region);
  });

  test('validate, with a brace in its message and a file outside the workspace', () => {
    const [result] = sarif('validate ../a.mmd', { 'a.mmd': BAD_MERMAID, 'work/b': '' }, 'work').results;
    expect(result.message.text).toContain('"}}"');
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toMatch(/^file:\/\/\/.*\/a\.mmd$/);
  });
});
