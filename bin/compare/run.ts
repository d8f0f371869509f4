import { compareBuilds } from '../../properties/causes/comparison.js';
import { Contender, LIMITS_FOR_NEW, LIMITS_FOR_OLD } from '../../properties/causes/contender.js';
import { locateBundle } from '../../properties/gate/locate.js';
import { COMPARISON_FORMATS } from '../../properties/output/comparison.js';
import { comparisonPage } from '../../properties/output/comparison-page.js';
import { parseShard } from '../../src/batch/shard.js';
import { PageFile } from '../../src/report/html/page-file.js';
import { clearCount, showCount } from '../count.js';
import type { Limits } from '../../src/engine/real-plotly.js';
import { commandLine } from '../replay.js';
import { wholeNumber } from '../whole-number.js';
import type { CompareFlags } from './flags.js';

/** Runs `figshift compare` and gives its exit code. */
export async function runCompare(flags: CompareFlags): Promise<number> {
  const { migrated, browser, seed, runs, shard, report } = flags;
  const settings = {
    migrated,
    seed: wholeNumber('seed', seed),
    runs: wholeNumber('runs', runs, 0, 100_000),
    shard: shard === undefined ? undefined : parseShard(shard),
    onProgress: showCount('figures'),
  };
  const page = report === undefined ? undefined : new PageFile(report);
  const open = async (name: string, limits: Partial<Limits>): Promise<Contender> =>
    new Contender(name, await locateBundle(name), browser, limits);
  const pair = await Promise.all([
    open(flags.old, LIMITS_FOR_OLD),
    open(flags.new, LIMITS_FOR_NEW),
  ]);
  try {
    const result = await compareBuilds(pair, settings).finally(clearCount);
    const replay = commandLine(['compare', flags.old, flags.new], {
      migrated,
      browser,
      seed,
      runs,
      shard,
    });
    process.stdout.write(COMPARISON_FORMATS[flags.format](result, replay));
    page?.write(await comparisonPage(result, pair, replay));
    if (result.causes.some(({ kind }) => kind === 'content')) return 1;
    return result.errors.length > 0 ? 2 : 0;
  } finally {
    await Promise.all(pair.map((side) => side.close()));
  }
}
