import type { InferredOptionTypes, Options } from 'yargs';

const text = { type: 'string', requiresArg: true } as const;
const list = { ...text, array: true, nargs: 1 } as const;
const [OUTPUT, MIGRATION, RUNNING, CI] = ['Output:', 'Migration:', 'Running:', 'In a repository:'];

export const MIGRATE_FLAGS = {
  diff: { type: 'boolean', group: OUTPUT, describe: 'Print a unified diff' },
  check: { type: 'boolean', group: OUTPUT, describe: 'Exit 1 if any byte would change' },
  write: { type: 'boolean', group: OUTPUT, describe: 'Edit the files in place' },
  out: { ...text, group: OUTPUT, describe: 'Write every input under this folder' },
  format: {
    ...text,
    choices: ['text', 'json', 'github', 'junit', 'sarif'],
    group: OUTPUT,
    describe: 'How to report',
  },
  report: { ...text, group: OUTPUT, describe: 'Write a page with pictures to this HTML file' },
  pictures: {
    ...text,
    implies: 'report',
    group: OUTPUT,
    describe: 'How many figures the page pictures (default 40)',
  },
  from: {
    ...text,
    group: MIGRATION,
    describe:
      'The release that drew the figures (1.41, 1.58.5, 2); by default judged from each file',
  },
  to: {
    ...text,
    choices: ['2', '3', '4'],
    defaultDescription: '4',
    group: MIGRATION,
    describe: 'The major release to draw them',
  },
  bins: {
    ...text,
    choices: ['keep', 'auto'],
    defaultDescription: 'keep',
    group: MIGRATION,
    describe:
      'keep: the same bars. auto: let plotly.js choose again the bins that it once chose and saved',
  },
  only: { ...list, group: MIGRATION, describe: 'Run only these rules (see figshift rules)' },
  skip: { ...list, group: MIGRATION, describe: 'Leave out these rules' },
  'update-script': {
    type: 'boolean',
    group: MIGRATION,
    describe: 'Move pages and notebooks to the new plotly.js, and make every edit',
  },
  runtime: {
    type: 'boolean',
    group: MIGRATION,
    describe: "Keep transforms that cannot be expanded, for figshift's runtime to apply",
  },
  plugin: { ...list, group: MIGRATION, describe: 'A module with a transform of your own' },
  dataset: {
    ...text,
    group: MIGRATION,
    describe: 'A JSON file with the columns that figures refer to',
  },
  verify: {
    type: 'boolean',
    group: RUNNING,
    describe: 'Draw before and after on real plotly.js, and compare',
  },
  browser: {
    type: 'boolean',
    group: RUNNING,
    describe: 'Verify in Chromium, and open each edited page there. Runs the code of pages',
  },
  exact: {
    type: 'boolean',
    group: RUNNING,
    describe: 'Verify on the very release that drew the figure, fetched from npm if need be',
  },
  jobs: {
    ...text,
    group: RUNNING,
    describe: 'How many cores to use; by default it goes by the size of the input',
  },
  shard: { ...text, group: RUNNING, describe: 'Take part i/n of the files and lines' },
  config: {
    ...text,
    group: CI,
    describe: 'The settings file, or --no-config for none',
    defaultDescription: 'the nearest figshift.config.json',
  },
  baseline: {
    ...text,
    group: CI,
    describe: 'A file of reviewed reasons, which do not fail the run',
  },
  'update-baseline': { type: 'boolean', group: CI, describe: "Accept this run's reasons into it" },
  cache: {
    ...text,
    group: CI,
    describe: 'A folder that keeps the results of --verify between runs',
  },
} as const satisfies Record<string, Options>;

export type MigrateFlags = InferredOptionTypes<typeof MIGRATE_FLAGS>;
