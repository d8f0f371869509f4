// A user's own stored figures: would this build draw any of them differently?
import { standInFor } from '../../src/figure/version.js';
import { readFigures, type Found } from '../../src/batch/read-figures.js';
import { inShard, type Shard } from '../../src/batch/shard.js';
import { guessSource } from '../../src/migrate/guess-source.js';
import { describeLocation } from '../../src/report/text.js';
import type { BaselineEntry } from './baseline.js';
import { verdictOnStored, type StoredVerdict } from './figure-verdict.js';
import { openBuild, type OpenBuild } from './open.js';
import { inOrder } from './plan.js';
import type { InvariantResult, Violation } from './result.js';
import { Tally } from './tally.js';

export const FIGURES_UNCHANGED = {
  name: 'figures-unchanged',
  statement:
    'Each stored figure draws as it does on the earlier build, at first and after every button, slider step and frame.',
};

export interface StoredFigureOptions {
  paths: readonly string[];
  /** Default: the release that each figure's file points to. */
  against?: string;
  shard?: Shard;
  jobs: number;
  baseline: readonly BaselineEntry[];
}

export interface FiguresResult {
  invariant: InvariantResult;
  unexplained: { violation: Violation; fingerprints: string[] }[];
  /** The figures that could not be read or compared. */
  errors: string[];
  notes: string[];
}

export async function compareFigures(
  build: OpenBuild,
  options: StoredFigureOptions,
): Promise<FiguresResult> {
  const { paths, against, shard, jobs, baseline } = options;
  const earlier = new Map<string, Promise<OpenBuild>>();
  const open = (name: string): Promise<OpenBuild> =>
    earlier.get(name) ??
    earlier.set(name, openBuild(name, { jobs: Math.ceil(jobs / 2) })).get(name)!;
  const tally = new Tally(FIGURES_UNCHANGED, baseline);
  const result: Omit<FiguresResult, 'invariant'> = { unexplained: [], errors: [], notes: [] };
  let position = 0;
  try {
    if (against !== undefined) await open(against);
    const compare = async (found: Found): Promise<[Found, StoredVerdict | string | undefined]> => {
      if (!inShard(position++, shard)) return [found, undefined];
      if (!found.figure) return [found, found.problem];
      const release = standInFor(found.release?.version ?? guessSource(found.figure).from);
      return [
        found,
        await verdictOnStored(found.figure, [await open(against ?? release), build], baseline),
      ];
    };
    for await (const [found, verdict] of inOrder(readFigures(paths), 2 * jobs, compare)) {
      if (typeof verdict === 'object') record(found, verdict, tally, result);
      else if (verdict !== undefined) {
        const list = found.figure || found.fatal ? result.errors : result.notes;
        list.push(`${describeLocation(found)}: ${verdict}`);
      }
    }
  } finally {
    for (const one of await Promise.allSettled(earlier.values())) {
      if (one.status === 'fulfilled') one.value.close();
    }
  }
  if (position === 0) result.errors.push(`No figure was found in ${paths.join(', ')}`);
  return { ...result, invariant: tally.result(false) };
}

function record(
  found: Found,
  verdict: StoredVerdict,
  tally: Tally,
  result: Omit<FiguresResult, 'invariant'>,
): void {
  const known = tally.unexplained.length;
  // Only the verdict is kept, so that memory does not grow with the figures.
  tally.record({ figure: { data: [] }, calls: [] }, verdict);
  if (verdict.outcome === 'says-nothing') {
    result.notes.push(
      `${describeLocation(found)}: both builds throw on it, so it was not compared.`,
    );
  }
  for (const note of verdict.notes ?? []) result.notes.push(`${describeLocation(found)}: ${note}`);
  if (!('mismatches' in verdict) || tally.unexplained.length === known) return;
  const { file, place, line } = found;
  const { name: invariant, statement } = FIGURES_UNCHANGED;
  const violation = { invariant, statement, file, place, line, mismatches: verdict.mismatches };
  result.unexplained.push({ violation, fingerprints: [verdict.fingerprint] });
}
