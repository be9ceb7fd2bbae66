import { defineConfig } from 'vitest/config';
import { SOURCE_ALIASES } from './scripts/source-aliases.js';

/** Ends the run with one plain line that a CI system can read. */
const totals = {
  onTestRunEnd(modules) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;
    console.log(`${count('passed')} passed, ${count('failed')} failed, ${count('skipped')} skipped`);
  },
};

export default defineConfig({
  resolve: { alias: SOURCE_ALIASES },
  // Vite leaves out .cts files unless it is told.
  oxc: { include: /\.c?ts$/ },
  // The timeouts guard against hangs alone: speed is never asserted in a test.
  test: {
    include: ['test/**/*.test.ts'],
    // Findings that tests provoke must not reach the summary of the job that runs them.
    env: { GITHUB_STEP_SUMMARY: '' },
    globalSetup: 'test/build-package.ts',
    reporters: ['default', totals],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
