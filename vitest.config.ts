import { defineConfig } from 'vitest/config';

// Real releases take a second to load, and long runs (FIGSHIFT_RUNS) take minutes.
const timeout = process.env.FIGSHIFT_RUNS ? 3_600_000 : 300_000;

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: { name, include, exclude, testTimeout: timeout, hookTimeout: timeout },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    maxWorkers: 2,
    projects: [
      project('unit', ['test/**/*.test.ts'], ['test/browser/**', 'test/corpus/**']),
      project('browser', ['test/browser/**/*.test.ts']),
      project('corpus', ['test/corpus/**/*.test.ts']),
    ],
  },
});
