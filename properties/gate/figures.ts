// A user's own stored figures: would this build draw any of them differently?
import { compareDrawings } from '../../src/drawing/compare.js';
import { EngineError } from '../../src/engine/real-plotly.js';
import { standInFor } from '../../src/figure/version.js';
import { readFigures, type Found } from '../../src/batch/read-figures.js';
import { inShard, type Shard } from '../../src/batch/shard.js';
import { guessSource } from '../../src/migrate/guess-source.js';
import type { Call, Snapshot } from '../../src/model/plot/types.js';
import { describeLocation } from '../../src/report/text.js';
import { describeStep, tourOf } from '../../src/verify/tour.js';
import { within } from '../compare.js';
import type { Mismatch } from '../types.js';
import type { BaselineEntry } from './baseline.js';
import { fingerprintOf, type Verdict } from './judge.js';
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
    const compare = async (found: Found): Promise<[Found, Verdict | string | undefined]> => {
      if (!inShard(position++, shard)) return [found, undefined];
      if (!found.figure) return [found, found.problem];
      const release = standInFor(found.release?.version ?? guessSource(found.figure).from);
      return [found, await verdictOn(found.figure, await open(against ?? release), build)];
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
  verdict: Verdict,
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
  if (!('mismatches' in verdict) || tally.unexplained.length === known) return;
  const { file, place, line } = found;
  const { name: invariant, statement } = FIGURES_UNCHANGED;
  const violation = { invariant, statement, file, place, line, mismatches: verdict.mismatches };
  result.unexplained.push({ violation, fingerprints: [verdict.fingerprint] });
}

/** A text says why the figure could not be compared. */
async function verdictOn(
  figure: NonNullable<Found['figure']>,
  earlier: OpenBuild,
  build: OpenBuild,
): Promise<Verdict | string> {
  const calls = tourOf(figure);
  const [before, after] = await Promise.all(
    [earlier, build].map((one) =>
      one.paint(figure, calls).catch((error: unknown) => {
        if (error instanceof EngineError || one.isModel) return (error as Error).message;
        throw error;
      }),
    ),
  );
  if (typeof before === 'string') return `not compared: ${before}`;
  const failure = { plots: [], deviations: [] };
  if (typeof after === 'string') {
    const mismatches = [{ path: 'the build', expected: 'a drawing', actual: after }];
    return { ...failure, outcome: 'no-answer', mismatches, fingerprint: '' };
  }
  if ([before!, after!].every(([first]) => first!.drawing.error !== undefined)) {
    return { outcome: 'says-nothing' };
  }
  const steps = calls.length + 1;
  const mismatches = Array.from({ length: steps }, (_, at) =>
    differences([before![at]!, after![at]!], [earlier, build], calls[at - 1]),
  );
  const first = mismatches.find((some) => some.length > 0);
  if (!first) return { outcome: 'holds' };
  const fingerprint = fingerprintOf([figure, mismatches, after!.map(({ drawing }) => drawing)]);
  return { ...failure, outcome: 'fails', mismatches: first, fingerprint };
}

function differences(
  [before, after]: [Snapshot, Snapshot],
  [earlier, build]: [OpenBuild, OpenBuild],
  call: Call | undefined,
): Mismatch[] {
  // Only what a model states can be compared, whichever side it is on.
  const found = build.isModel
    ? compareDrawings(after.drawing, before.drawing, { partial: true }).map(
        ({ path, expected, actual }) => ({ path, expected: actual, actual: expected }),
      )
    : compareDrawings(before.drawing, after.drawing, { partial: earlier.isModel }).map(
        ({ path, expected, actual }) => ({ path, expected, actual }),
      );
  return within(call ? describeStep(call) : '', found);
}
