import { describe, expect, test } from 'vitest';
import { BULLETS, DASHES, project } from './harness.js';

const GIT =
  'git() { command git -c user.name=a -c user.email=a@example.com -c protocol.file.allow=always "$@"; }';
const COMMIT = 'git add -A; git commit -qm files';

/** A folder with these documents, all in need of repair, after a script has run in it. */
function repository(names, script) {
  const folder = project(Object.fromEntries(names.map((name) => [name, BULLETS])));
  const sh = (lines, options) => {
    const { status, stdout, stderr } = folder.shell(`set -e; ${GIT}; ${lines}`, options);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  sh(script);
  return { ...folder, sh };
}

describe('--since', () => {
  test('takes what is committed since, staged, changed, renamed or untracked', () => {
    const { listed } = repository(
      ['same.md', 'touched.md', 'later.md', 'staged.md', 'gone.md', 'old.md', 'd/é "a".md', 'd/ü b.md'],
      `git init -q; echo ignored.md > .gitignore; ${COMMIT}; git tag -am first first
       echo >> later.md; ${COMMIT}
       echo >> staged.md; git add staged.md; git mv old.md new.md; rm gone.md; touch -t 200101010000 touched.md
       echo >> 'd/é "a".md'; mkdir fresh; for name in fresh/茶.md ignored.md code.js; do cp same.md $name; done
       git config diff.autoRefreshIndex false; git config diff.relative true`,
    );
    const uncommitted = ['d/é "a".md', 'fresh/茶.md', 'new.md', 'staged.md'];
    expect(listed('--since HEAD .')).toEqual(uncommitted);
    expect(listed('--since first', { input: '' })).toEqual([...uncommitted, 'later.md'].sort());
    expect(listed('--since HEAD', { cwd: 'd' })).toEqual(['é "a".md']);
    expect(listed('--since HEAD ../same.md ../new.md', { cwd: 'd' })).toEqual(['../new.md']);
    expect(listed('--since HEAD s*.md')).toEqual(['staged.md']);
    // As a hook of a linked work tree is started.
    expect(listed('--since HEAD', { cwd: 'd', env: { GIT_DIR: '.git' } })).toEqual(['é "a".md']);
  });

  test('none is success, in a repair and in validate', () => {
    const { run, json, write } = repository(['a.md', 'old.mmd'], `git init -q; ${COMMIT}`);
    for (const args of [
      '--check --strict --since HEAD',
      '--check --since HEAD *.md',
      'validate --since HEAD',
    ])
      expect(run(args)).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(json('--json --since HEAD').stats.total).toBe(0);
    expect(run('--check --since HEAD missing.md').status).toBe(1);
    write('new.mmd', 'flowchart LR\n  a --> [\n');
    expect(json('validate --json --since HEAD').files).toMatchObject([
      { file: 'new.mmd', status: 'invalid' },
    ]);
  });

  test('compares a submodule with the commit that the revision records, and a link by its file', () => {
    const { listed } = repository(
      ['lib/a.md', 'lib/b.md', 'top/real/c.md', 'top/real/d.md'],
      `cd lib; git init -q; ${COMMIT}; cd ../top; git init -q; git submodule -q add ../lib sub
       mkdir links; ln -s ../real/c.md ../real/d.md links; ${COMMIT}
       echo >> real/c.md; cd sub; echo >> a.md; ${COMMIT}`,
    );
    expect(listed('--since HEAD top')).toEqual(['top/real/c.md', 'top/sub/a.md']);
    expect(listed('--since HEAD links', { cwd: 'top' })).toEqual(['links/c.md']);
  });

  test('stops before anything is written when it cannot compare', () => {
    const { run, read, names } = repository(
      ['in/a.md', 'b.md'],
      `cd in; git init -q; ${COMMIT}; echo >> a.md`,
    );
    for (const [args, cause, options] of [
      ['-i --since nowhere in', 'git knows no revision "nowhere"'],
      ['-i --since HEAD..HEAD in', 'git knows no revision'],
      ['-i --since=--output=made in', 'git knows no revision "--output=made"'],
      ['-i --since= in', 'git knows no revision ""'],
      ['-i --since HEAD in b.md', '"b.md" is not in a git repository'],
      ['-i --since HEAD in', 'git is not installed', { env: { PATH: '/nowhere' } }],
      ['--since HEAD -', 'cannot read a pipe', { input: BULLETS }],
    ])
      expect(run(args, options)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect([read('in/a.md'), names('in')]).toEqual([`${BULLETS}\n`, ['.git', 'a.md']]);
  });
});

describe("a user's own excludes", () => {
  const gitsList = (sh, options) =>
    sh("git ls-files -z --cached --others --exclude-standard '*.md'", options)
      .split('\0')
      .slice(0, -1)
      .sort();

  test('leave out what git does, in its order of precedence, and spare what it tracks', () => {
    const { listed, sh, path, run, read } = repository(
      [
        'a.md',
        'mine.md',
        'd/mine.md',
        'top.md',
        'd/top.md',
        'x.tmp.md',
        'kept.tmp.md',
        'notes/new.md',
      ].concat(['notes/deep/tracked.md', 'notes/deep/new.md', 'notes/other/new.md', 'tracked.tmp.md']),
      `git init -q; git add notes/deep/tracked.md tracked.tmp.md
       printf '*.tmp.md\\nnotes/' > global; git config core.excludesFile '~/global'
       printf 'mine.md\\r\\n/top.md\\n!kept.tmp.md\\n' > .git/info/exclude; echo '!mine.md' > d/.gitignore`,
    );
    const options = { env: { HOME: path('.') } };
    const expected = [
      'a.md',
      'd/mine.md',
      'd/top.md',
      'kept.tmp.md',
      'notes/deep/tracked.md',
      'tracked.tmp.md',
    ];
    expect(gitsList(sh, options)).toEqual(expected);
    expect(listed('.', options)).toEqual(expected);
    expect(listed('--no-gitignore .', options)).toHaveLength(12);
    run('-i .', options);
    expect([read('a.md'), read('mine.md')]).toEqual([DASHES, BULLETS]);
    expect(listed('mine.md', options)).toEqual(['mine.md']);
  });

  test("come from git's default file, also from a subfolder and without git, but not outside a repository", () => {
    const { listed, path, write } = repository(['in/d/a.md', 'in/d/b.md', 'out/a.md'], 'git init -q in');
    write('xdg/git/ignore', 'a.md');
    write('.config/git/ignore', 'b.md');
    const env = { XDG_CONFIG_HOME: path('xdg'), HOME: path('.') };
    expect(listed('.', { env })).toEqual(['in/d/b.md', 'out/a.md']);
    expect(listed('.', { cwd: 'in/d', env: { ...env, XDG_CONFIG_HOME: '', PATH: '/nowhere' } })).toEqual([
      'a.md',
    ]);
  });

  test("are shared by linked work trees, and are a submodule's own", () => {
    const { listed } = repository(
      ['lib/a.md', 'top/a.md'],
      `cd lib; git init -q; ${COMMIT}; cd ../top; git init -q; git submodule -q add ../lib sub; ${COMMIT}
       git worktree add -q ../linked; echo outer.md > .git/info/exclude; echo inner.md > .git/modules/sub/info/exclude
       for name in {sub,../linked}/{outer,inner}.md; do cp a.md $name; done`,
    );
    expect(listed('linked top/sub')).toEqual([
      'linked/a.md',
      'linked/inner.md',
      'top/sub/a.md',
      'top/sub/outer.md',
    ]);
  });
});
