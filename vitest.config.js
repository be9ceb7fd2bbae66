import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { SOURCE_ALIASES } from './scripts/source-aliases.js';

/** Ends the run with one plain line that a CI system can read. */
const totals = {
  onTestRunEnd(modules) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    console.log(`${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`);
  },
};

/** A process is slower to start from a large parent, so the tests that start many run before the workers have grown. */
class CommandsFirst extends BaseSequencer {
  async sort(files) {
    const turnOf = ({ moduleId }) => (/\/test\/(?:ci|cli|docs|lsp)\//.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => turnOf(a) - turnOf(b));
  }
}

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  // Vite leaves out .cts files unless it is told.
  oxc: { include: /\.c?ts$/ },
  // Packages load as they do for users. Vite would ask for their slower builds for development.
  ssr: { resolve: { conditions: ['node'] } },
  // The timeouts guard against hangs alone: speed is never asserted in a test.
  test: {
    include: ['test/**/*.test.ts'],
    env: {
      // Findings that tests provoke must not reach the summary of the job that runs them.
      GITHUB_STEP_SUMMARY: '',
      // No test uses TLS, and reading certificates would double the start of each process.
      NODE_EXTRA_CA_CERTS: '',
    },
    globalSetup: 'test/build-package.ts',
    sequence: { sequencer: CommandsFirst },
    // Vitest would leave one core idle.
    maxWorkers: '100%',
    // Drawing makes many short-lived objects.
    execArgv: ['--max-semi-space-size=64'],
    // A worker loads the source and both Mermaids once for all its files, so what a test changes is put back.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    setupFiles: 'test/each-file.ts',
    reporters: ['default', totals],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
