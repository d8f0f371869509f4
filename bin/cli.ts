import yargs from 'yargs';
import { explainCommand } from './explain.js';
import { gateCommand } from './gate.js';
import { migrateCommand } from './migrate.js';
import { reportCommand } from './report.js';
import { rulesCommand } from './rules.js';

try {
  await yargs(process.argv.slice(2))
    .scriptName('figshift')
    .locale('en')
    .command(migrateCommand)
    .command(explainCommand)
    .command(gateCommand)
    .command(rulesCommand)
    .command(reportCommand)
    .demandCommand(1, 'Name a command.')
    .strict()
    .fail(false)
    .parseAsync();
} catch (error) {
  console.error(`figshift: ${(error as Error).message}`);
  process.exitCode = 2;
}
