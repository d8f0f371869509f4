import { defineConfig } from 'vitest/config';

// Real releases take a second to load, and long runs (FIGSHIFT_RUNS) take minutes.
const timeout = process.env.FIGSHIFT_RUNS ? 3_600_000 : 300_000;

/** These register transforms or calendars, which other test files must not see. */
const REGISTERING = [
  'test/runtime/*.test.ts',
  'test/model/transforms/{registry,plugin}.test.ts',
  'test/migrate/rules/transforms/verification.test.ts',
  'test/gate/invariants.test.ts',
];

/** These take too long for `npm test`. CI runs them. */
const SLOW = 'test/**/*.slow.test.ts';

const project = (name: string, include: string[], more = {}) => ({
  test: { name, include, isolate: false, testTimeout: timeout, hookTimeout: timeout, ...more },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    maxWorkers: 2,
    projects: [
      project('unit', ['test/**/*.test.ts'], {
        exclude: ['test/browser/**', 'test/corpus/**', SLOW, ...REGISTERING],
      }),
      project('isolated', REGISTERING, { isolate: true }),
      project('slow', [SLOW]),
      project('browser', ['test/browser/**/*.test.ts']),
      project('corpus', ['test/corpus/**/*.test.ts']),
    ],
  },
});
