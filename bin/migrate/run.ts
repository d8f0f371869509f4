import { dirname } from 'node:path';
import { defaultJobs } from '../../src/batch/jobs.js';
import { loadPlugins } from '../../src/batch/plugins.js';
import type { Reporter } from '../../src/batch/delivery.js';
import { run } from '../../src/batch/run.js';
import type { Settings } from '../../src/batch/settings.js';
import { inPlace, toStream, copiesUnder, type OpenDestination } from '../../src/io/destinations.js';
import { ignoreTest, pathFrom } from '../../src/io/globs.js';
import { distinct, identityOf, listInputs, STDIN, type Input } from '../../src/io/inputs.js';
import type { MigrateBaseline } from '../../src/report/baseline/baseline.js';
import type { Invocation, RunAction } from '../../src/report/invocation.js';
import { jsonFormat } from '../../src/report/json.js';
import { Progress } from '../../src/report/progress.js';
import { StreamReporter, write, type ReportFormat } from '../../src/report/reporter.js';
import { Summary } from '../../src/report/summary.js';
import { terminalFormat } from '../../src/report/terminal.js';
import { printable } from '../../src/report/text.js';
import { wholeNumber } from '../whole-number.js';
import { withConfig, type MigrateCall } from './config.js';
import { migrateCommandLine } from './command-line.js';
import { actionOf, settingsOf } from './settings.js';
import type { MigrateFlags } from './flags.js';

const [MOST_JOBS, MOST_PICTURES] = [256, 500];

/** Runs `figshift migrate` and returns its exit status. Throws for a wrong call. */
export async function runMigrate(named: string[], typed: MigrateFlags): Promise<number> {
  const call = await withConfig(named, typed);
  const { flags } = call;
  const action = actionOf(call);
  const settings = settingsOf(call, action);
  const wanted = wholeNumber('jobs', flags.jobs, 1, MOST_JOBS);
  const pictures = wholeNumber('pictures', flags.pictures, 0, MOST_PICTURES) ?? 40;
  const baseline = await openBaseline(flags, settings);
  await loadPlugins(settings.plugins, (message) => warn(`warning: ${message}`));
  const listed = await inputsOf(call);
  const page =
    flags.report === undefined
      ? undefined
      : (await import('../../src/report/html/reporter.js')).openReviewPage(
          { path: flags.report, pictures, out: flags.out },
          listed,
          settings.options,
        );
  const inputs = page?.inputs ?? listed;
  const jobs = wanted ?? defaultJobs(inputs, settings.verify);
  const destination = destinationOf(action, inputs);
  // Standard output is for the figures or the diff, when there are any.
  const stream = action === 'stream' || flags.diff ? process.stderr : process.stdout;
  const invocation: Invocation = {
    action,
    updateScript: settings.updateScript,
    browser: settings.browser,
    baseline: baseline && { path: baseline.path, isUpdated: !!flags['update-baseline'] },
    commandWith: (...added) => migrateCommandLine(named, typed, added),
  };
  const [summary, format] = [new Summary(invocation), await formatOf(flags, stream, invocation)];
  const printer = new StreamReporter(
    summary,
    format,
    stream,
    new Progress(process.stderr, inputs.length),
  );
  const reporter = [page, baseline].reduce<Reporter>(
    (next, one) => one?.before(next) ?? next,
    printer,
  );
  await run({ inputs, settings, jobs, destination, reporter });
  await printer.finish(baseline?.finish());
  await page?.finish(summary, invocation);
  return summary.exitCode;
}

function warn(message: string): void {
  console.error(`figshift: ${printable(message)}`);
}

async function openBaseline(
  flags: MigrateFlags,
  settings: Settings,
): Promise<MigrateBaseline | undefined> {
  if (!flags.baseline) return undefined;
  const { MigrateBaseline } = await import('../../src/report/baseline/baseline.js');
  return new MigrateBaseline(flags.baseline, !!flags['update-baseline'], settings);
}

/** Without what the settings ignore, and without figshift's own files. */
async function inputsOf({ names, flags, config }: MigrateCall): Promise<Input[]> {
  const own = [config?.path, flags.baseline].flatMap((path) => (path ? identityOf(path) : []));
  const inputs = distinct(await listInputs(names, flags.out), ({ identity, relative }) =>
    flags.out ? `${identity}\0${relative}` : identity,
  ).filter(({ identity }) => !own.includes(identity));
  if (!config?.ignores.length) return inputs;
  const [folder, isIgnored] = [dirname(config.path), ignoreTest(config.ignores)];
  return inputs.filter(({ path }) => {
    if (path === STDIN || !isIgnored(pathFrom(folder, path))) return true;
    if (names.includes(path)) warn(`${path} is left out, since ${config.path} ignores it`);
    return false;
  });
}

async function formatOf(
  { format }: MigrateFlags,
  stream: NodeJS.WriteStream,
  invocation: Invocation,
): Promise<ReportFormat> {
  if (format === 'json') return jsonFormat();
  if (format === 'github')
    return (await import('../../src/report/ci/github.js')).githubFormat(invocation);
  if (format === 'junit')
    return (await import('../../src/report/ci/junit.js')).junitFormat(invocation);
  if (format === 'sarif')
    return (await import('../../src/report/ci/sarif.js')).sarifFormat(invocation);
  // `hasColors` reads NO_COLOR, FORCE_COLOR and TERM.
  return terminalFormat(invocation, stream.isTTY && stream.hasColors());
}

function destinationOf(action: RunAction, inputs: Input[]): OpenDestination | undefined {
  if (typeof action === 'object') return copiesUnder(action.folder, inputs);
  if (action === 'stream') return toStream((bytes) => write(process.stdout, bytes));
  return action === 'write' ? inPlace : undefined;
}
