import type { Argv, CommandModule, InferredOptionTypes, Options } from 'yargs';

const text = { type: 'string', requiresArg: true } as const;
const list = { ...text, array: true, nargs: 1 } as const;
const [OUTPUT, MIGRATION, RUNNING, CI] = ['Output:', 'Migration:', 'Running:', 'In a repository:'];

const FLAGS = {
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

export type MigrateFlags = InferredOptionTypes<typeof FLAGS>;

export const migrateCommand: CommandModule<object, MigrateFlags> = {
  command: 'migrate',
  describe: 'Rewrite stored figures so that a later plotly.js draws what the old one drew',
  builder: (yargs) =>
    yargs
      .usage('$0 migrate <files, folders, globs or -> [options]')
      .usage(
        '\nRewrites figures in JSON, JSON Lines, notebooks, HTML, Markdown and source code. Writes nothing unless asked.',
      )
      // Inputs are taken from `_`, because yargs drops "-" from a declared positional.
      .strict(false)
      .strictOptions()
      .options(FLAGS)
      .example('$0 migrate figures/', 'Say what would change')
      .example('$0 migrate figures/ --report review.html', 'Review the changes, with pictures')
      .example('$0 migrate figures/ --verify --write', 'Edit what real plotly.js confirms')
      .example('$0 migrate figures/ --check --verify --cache .figshift', 'Keep it so, in CI')
      .example('$0 migrate old.json --from 1.41 --diff', 'Show the edits')
      .example('$0 migrate - < in.jsonl > out.jsonl', 'Stream a database export')
      .epilogue(
        'Exit status: 0 if every figure draws the same, 1 if one is changed, 2 if one failed.',
      ) as Argv<MigrateFlags>,
  async handler(flags) {
    const { runMigrate } = await import('./run-migrate.js');
    process.exitCode = await runMigrate(flags._.slice(1).map(String), flags);
  },
};
