import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const BULLETS = '* one\n* two\n';
export const DASHES = '- one\n- two\n';
export const RAGGED_BOX = '┌───────┐\n│ Oven │\n│ Racks │\n└───────┘\n';
export const SOUND_BOX = '┌───────┐\n│ Oven  │\n│ Racks │\n└───────┘\n';

export const fixture = (name) => fs.readFileSync(join(ROOT, 'fixtures/cli', name), 'utf8');

export const PACKAGE = inject('package');
export const MAIN = join(PACKAGE, 'dist/bin/ascfix.cjs');

/** Copies the package without its dependencies, and gives the copy's command. */
export function copyPackage(folder) {
  for (const name of ['dist', 'package.json'])
    fs.cpSync(join(PACKAGE, name), join(folder, name), { recursive: true });
  return MAIN.replace(PACKAGE, folder);
}

/** Keeps the git settings of whoever runs the tests out of them. */
const PLAIN_GIT = { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', XDG_CONFIG_HOME: devNull };

const ENV = { ...process.env, ...PLAIN_GIT, FORCE_COLOR: '', NO_COLOR: '', TERM: 'xterm' };

/** A module for Node to run before the command. */
export const preload = (code) => ['--import', `data:text/javascript,${encodeURIComponent(code)}`];

/** A folder with these files, and ways to run the command in it. */
export function project(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ascfix-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  function execute(program, args, { input, env, cwd = '.' } = {}) {
    const stdio = [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'];
    const options = {
      cwd: path(cwd),
      input,
      stdio,
      env: { ...ENV, ...env },
      maxBuffer: Infinity,
      timeout: 100_000,
    };
    const { status, signal, stdout, stderr } = spawnSync(program, args, options);
    return { status, signal, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  }

  /** `args` is a list, or words with spaces between them. */
  const run = (args, { node = [], main = MAIN, ...options } = {}) =>
    execute(process.execPath, [...node, main, ...(Array.isArray(args) ? args : args.split(' '))], options);

  const commandLine = `'${process.execPath}' '${MAIN}'`;
  const expand = (script) => script.replaceAll('ASCFIX', commandLine);

  function start(program, args) {
    const child = spawn(program, args, { cwd: folder, env: ENV });
    onTestFinished(() => void child.kill());
    const running = { child, output: '' };
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (running.output += text));
    }
    return running;
  }

  return {
    path,
    write,
    run,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    names: (inner = '.') => fs.readdirSync(path(inner)).sort(),
    json: (args, options) => JSON.parse(run(args, options).stdout),
    /** The files that a run would change. */
    listed: (args, options) => run(`--list-files ${args}`, options).stdout.split('\n').slice(0, -1),
    /** In a script, ASCFIX stands for the command. */
    shell: (script, options) => execute('bash', ['-c', expand(script)], options),
    inTerminal: (script, options) => execute('script', ['-qec', expand(script), '/dev/null'], options),
    start: (args) => start(process.execPath, [MAIN, ...args.split(' ')]),
    startInTerminal: (script) => start('script', ['-qfec', expand(script), '/dev/null']),
  };
}
