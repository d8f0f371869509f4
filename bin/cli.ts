import { createRequire } from 'node:module';
import yargs from 'yargs';
import { printable } from '../src/report/text.js';
import { bisectCommand } from './bisect/command.js';
import { compareCommand } from './compare/command.js';
import { explainCommand } from './explain.js';
import { gateCommand } from './gate/command.js';
import { migrateCommand } from './migrate/command.js';
import { reportCommand } from './report/command.js';
import { rulesCommand } from './rules.js';
import { nearest } from './suggest.js';

const COMMANDS = ['migrate', 'explain', 'gate', 'compare', 'bisect', 'rules', 'report'];
const args = process.argv.slice(2);
const { version } = createRequire(import.meta.url)('#package') as { version: string };

const cli = yargs(args)
  .scriptName('figshift')
  .locale('en')
  .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false })
  .usage('$0 <command> [options]\n\nUpgrade plotly.js without a chart changing unnoticed.')
  .command(migrateCommand)
  .command(explainCommand)
  .command(gateCommand)
  .command(compareCommand)
  .command(bisectCommand)
  .command(rulesCommand)
  .command(reportCommand)
  .example('$0 migrate figures/ --verify', 'Say what would change, checked on real plotly.js')
  .example('$0 migrate --help', 'Show the options of a command')
  .version(version)
  .alias('help', 'h')
  .wrap(Math.min(100, process.stdout.columns || 100))
  .demandCommand(1, 'Name a command.')
  .strict()
  .check(refuseRepeats)
  .fail((message, error) => {
    throw message ? new Error(explainWrongCall(message)) : error;
  });

/** A method that yargs has and its types leave out. */
const internals = cli as unknown as {
  /** The flags of the command being parsed. */
  getOptions(): { key: object; array: string[] };
};

/** yargs makes a list of any repeated flag, which only some flags can take. */
function refuseRepeats(flags: Record<string, unknown>): true {
  const { key, array } = internals.getOptions();
  const repeated = Object.keys(key).find(
    (flag) => Array.isArray(flags[flag]) && !array.includes(flag),
  );
  if (repeated) throw new Error(`--${repeated} can be given only once.`);
  return true;
}

function explainWrongCall(message: string): string {
  const command = COMMANDS.find((name) => args.includes(name));
  const help = `See figshift ${command ? `${command} ` : ''}--help.`;
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  const word = command ? undefined : args.find((arg) => !arg.startsWith('-'));
  if (word !== undefined) {
    const meant = nearest(word, COMMANDS);
    return `Unknown command ${word}. ${meant ? `Did you mean ${meant}?` : help}`;
  }
  // `-write` is read as five flags of one letter.
  const typed =
    unknown &&
    args.find(
      (arg) => arg.startsWith(`--${unknown}`) || (/^-\w/.test(arg) && arg.includes(unknown)),
    );
  if (!typed) return `${message.replace(/\s*\n\s*/g, ' ').replace(/\.?$/, '.')} ${help}`;
  const flag = typed.split('=')[0]!;
  const meant = nearest(flag.replace(/^-+/, ''), Object.keys(internals.getOptions().key));
  return `Unknown flag ${flag}. ${meant ? `Did you mean --${meant}?` : help}`;
}

function stop(error: unknown): void {
  console.error(
    `figshift: ${printable(error instanceof Error ? error.message : String(error), '\n')}`,
  );
  process.exitCode = 2;
}

// A reader that has seen enough, as `head` does, is nothing to complain about.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') stop(error);
  process.exit(2);
});

try {
  await cli.parseAsync();
} catch (error) {
  stop(error);
}
