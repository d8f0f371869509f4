import { dirname, resolve } from 'node:path';
import { readDataset } from '../../src/batch/dataset.js';
import type { Settings } from '../../src/batch/settings.js';
import { parseShard } from '../../src/batch/shard.js';
import { STDIN } from '../../src/io/inputs.js';
import { resolveOptions } from '../../src/migrate/options.js';
import type { MigrateOptions } from '../../src/migrate/types.js';
import type { RunAction } from '../../src/report/invocation.js';
import type { MigrateCall } from './config.js';
import type { MigrateFlags } from './flags.js';

/** Throws for flags that contradict each other. */
export function actionOf({ names, flags }: MigrateCall): RunAction {
  if (names.length === 0) {
    throw new Error(
      'Name files, folders or globs, or "-" for standard input, or list "inputs" in figshift.config.json.',
    );
  }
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

export function settingsOf({ names, flags, config }: MigrateCall, action: RunAction): Settings {
  const needy = (['browser', 'exact'] as const).find((flag) => flags[flag]);
  if (needy && !flags.verify) throw new Error(`--${needy} needs --verify`);
  if (flags['update-baseline'] && !flags.baseline)
    throw new Error('--update-baseline needs --baseline FILE');
  if (flags['update-baseline'] && flags.shard !== undefined)
    throw new Error('--update-baseline needs every reason of a file, so it takes no --shard');
  const copies = action === 'stream' || typeof action === 'object';
  return {
    options: optionsOf(flags),
    sources: config && { folder: resolve(dirname(config.path)), byGlob: config.fromByGlob },
    plugins: flags.plugin ?? [],
    verify: !!flags.verify,
    browser: !!flags.browser,
    exact: !!flags.exact,
    cache: flags.cache || undefined,
    named: names,
    updateScript: !!flags['update-script'],
    diff: !!flags.diff,
    keepFigures: flags.report !== undefined || !!flags.baseline,
    screenshots: flags.report !== undefined,
    output: copies ? 'own' : action === 'write' ? 'edited' : 'none',
    shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
  };
}

function optionsOf(flags: MigrateFlags): MigrateOptions {
  const names = (lists?: string[]): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).map((name) => name.trim());
  const options: MigrateOptions = {
    from: flags.from,
    to: Number(flags.to ?? 4) as MigrateOptions['to'],
    bins: flags.bins ?? 'keep',
    runtime: flags.runtime,
    only: names(flags.only),
    skip: names(flags.skip),
    dataset: flags.dataset === undefined ? undefined : readDataset(flags.dataset),
  };
  resolveOptions(options);
  return options;
}
