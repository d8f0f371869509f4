import { readDataset } from '../src/batch/dataset.js';
import { inPlace, toStream, under, type OpenDestination } from '../src/io/destinations.js';
import { distinct, listInputs, STDIN, type Input } from '../src/io/inputs.js';
import { defaultJobs } from '../src/batch/jobs.js';
import type { Settings } from '../src/batch/settings.js';
import { run } from '../src/batch/run.js';
import { parseShard } from '../src/batch/shard.js';
import { loadPlugins } from '../src/batch/plugins.js';
import { resolveOptions } from '../src/migrate/options.js';
import type { MigrateOptions } from '../src/migrate/types.js';
import { jsonLayout } from '../src/report/json.js';
import { Progress } from '../src/report/progress.js';
import { StreamReporter, write } from '../src/report/reporter.js';
import { terminalLayout, type TerminalOptions } from '../src/report/terminal.js';
import type { MigrateFlags } from './migrate.js';

type Action = TerminalOptions['action'];

const MOST_JOBS = 256;

/** Runs `figshift migrate` and returns its exit status. Throws for a wrong call. */
export async function runMigrate(names: string[], flags: MigrateFlags): Promise<number> {
  const action = actionOf(names, flags);
  const settings = settingsOf(names, flags, action);
  const wanted = flags.jobs === undefined ? undefined : jobsOf(flags.jobs);
  await loadPlugins(settings.plugins, (message) => console.error(`figshift: warning: ${message}`));
  const listed = distinct(await listInputs(names, flags.out), ({ identity, relative }) =>
    flags.out ? `${identity}\0${relative}` : identity,
  );
  const page =
    flags.report === undefined
      ? undefined
      : (await import('../src/report/html/reporter.js')).openReviewPage(
          flags,
          listed,
          settings.options,
        );
  const inputs = page?.inputs ?? listed;
  const jobs = wanted ?? defaultJobs(inputs, settings.verify);
  const destination = destinationOf(action, inputs);
  // Standard output is for the figures or the diff, when there are any.
  const stream = action === 'stream' || flags.diff ? process.stderr : process.stdout;
  const colour = stream.isTTY && stream.hasColors();
  const layout = flags.format === 'json' ? jsonLayout() : terminalLayout({ colour, action });
  const reporter = new StreamReporter(layout, stream, new Progress(process.stderr, inputs.length));
  await run({ inputs, settings, jobs, destination, reporter: page?.before(reporter) ?? reporter });
  await reporter.finish();
  await page?.finish(reporter.summary, action);
  return reporter.summary.exitCode(!!flags.check);
}

function actionOf(names: string[], flags: MigrateFlags): Action {
  if (names.length === 0)
    throw new Error('Name files, folders or globs, or "-" for standard input.');
  const chosen = (['check', 'write', 'out'] as const).filter(
    (flag) => flags[flag] || flags[flag] === '',
  );
  if (chosen.length > 1) throw new Error(`--${chosen.join(' and --')} cannot be used together`);
  if (flags.out === '') throw new Error('--out takes a folder');
  if (flags.check) return 'check';
  if (names.includes(STDIN)) {
    if (chosen.length > 0)
      throw new Error(`"-" writes to standard output, so it takes no --${chosen[0]}`);
    return flags.diff ? 'nothing' : 'stream';
  }
  if (flags.out !== undefined) return { folder: flags.out };
  return flags.write ? 'write' : 'nothing';
}

function settingsOf(named: string[], flags: MigrateFlags, action: Action): Settings {
  const needy = (['browser', 'exact'] as const).find((flag) => flags[flag]);
  if (needy && !flags.verify) throw new Error(`--${needy} needs --verify`);
  const names = (lists?: string[]): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).map((name) => name.trim());
  const options: MigrateOptions = {
    from: flags.from,
    to: Number(flags.to) as MigrateOptions['to'],
    bins: flags.bins,
    runtime: flags.runtime,
    only: names(flags.only),
    skip: names(flags.skip),
    dataset: flags.dataset === undefined ? undefined : readDataset(flags.dataset),
  };
  resolveOptions(options);
  const copies = action === 'stream' || typeof action === 'object';
  return {
    options,
    plugins: flags.plugin ?? [],
    verify: !!flags.verify,
    browser: !!flags.browser,
    exact: !!flags.exact,
    named,
    updateScript: !!flags['update-script'],
    diff: !!flags.diff,
    keepFigures: flags.report !== undefined,
    output: copies ? 'own' : action === 'write' ? 'edited' : 'none',
    shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
  };
}

function jobsOf(text: string): number {
  const jobs = Number(text);
  if (Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS) return jobs;
  throw new Error(
    `--jobs takes a whole number from 1 to ${MOST_JOBS}, not ${JSON.stringify(text)}`,
  );
}

function destinationOf(action: Action, inputs: Input[]): OpenDestination | undefined {
  if (typeof action === 'object') return under(action.folder, inputs);
  if (action === 'stream') return toStream((bytes) => write(process.stdout, bytes));
  return action === 'write' ? inPlace : undefined;
}
