import type { Argv, CommandModule } from 'yargs';
import { MIGRATE_FLAGS, type MigrateFlags } from './flags.js';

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
      .options(MIGRATE_FLAGS)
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
    const { runMigrate } = await import('./run.js');
    process.exitCode = await runMigrate(flags._.slice(1).map(String), flags);
  },
};
