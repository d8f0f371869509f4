import { compareDrawings } from '../../src/drawing/compare.js';
import type { Difference, Drawing } from '../../src/drawing/types.js';
import { EngineError } from '../../src/engine/real-plotly.js';
import type { Figure } from '../../src/figure/types.js';
import type { Call } from '../../src/model/plot/types.js';
import { notesOfLooks } from '../../src/verify/looks.js';
import { describeStep, tourOf } from '../../src/verify/tour.js';
import { within } from '../compare.js';
import type { Mismatch } from '../types.js';
import type { BaselineEntry } from './baseline.js';
import { fingerprintOf, type Verdict } from './judge.js';
import type { OpenBuild } from './open.js';

/** The earlier build, then the one under test. */
type Builds = [OpenBuild, OpenBuild];

/** `notes` tell of differences in look, which fail nothing. */
export type StoredVerdict = Verdict & { notes?: string[] };

/** Whether two builds paint a stored figure alike. A text says why it could not be compared. */
export async function verdictOnStored(
  figure: Figure,
  builds: Builds,
  baseline: readonly BaselineEntry[],
): Promise<StoredVerdict | string> {
  const calls = tourOf(figure);
  const [before, after] = await onBoth(builds, (build) => build.drawingsOf(figure, calls));
  if (typeof before === 'string') return `not compared: ${before}`;
  const failure = { plots: [], deviations: [] };
  if (typeof after === 'string') {
    const mismatches = [{ path: 'the build', expected: 'a drawing', actual: after }];
    return { ...failure, outcome: 'no-answer', mismatches, fingerprint: '' };
  }
  if ([before, after].every(([first]) => first!.error !== undefined))
    return { outcome: 'says-nothing' };

  const steps = differencesByStep(before, after, builds);
  const mismatches = contentOf(steps, calls);
  const first = mismatches.find((some) => some.length > 0);
  if (!first) return { outcome: 'holds', notes: looksOf(steps, calls) };
  const fingerprint =
    (await acceptedUnpainted(figure, calls, builds, baseline)) ??
    fingerprintOf([figure, mismatches]);
  return { ...failure, outcome: 'fails', mismatches: first, fingerprint };
}

/** A baseline may know a figure by what the builds compute, without what they paint. */
async function acceptedUnpainted(
  figure: Figure,
  calls: Call[],
  builds: Builds,
  baseline: readonly BaselineEntry[],
): Promise<string | undefined> {
  if (baseline.length === 0) return undefined;
  const [before, after] = await onBoth(builds, async (build) =>
    (await build.paint(figure, calls)).map(({ drawing }) => drawing),
  );
  if (typeof before === 'string' || typeof after === 'string') return undefined;
  const mismatches = contentOf(differencesByStep(before, after, builds), calls);
  const fingerprint = fingerprintOf([figure, mismatches, after]);
  return baseline.some(({ accepts }) => accepts.includes(fingerprint)) ? fingerprint : undefined;
}

function onBoth(
  [earlier, build]: Builds,
  draw: (build: OpenBuild) => Promise<Drawing[]>,
): Promise<[Drawing[] | string, Drawing[] | string]> {
  const attempt = (one: OpenBuild): Promise<Drawing[] | string> =>
    draw(one).catch((error: unknown) => {
      if (error instanceof EngineError || one.isModel) return (error as Error).message;
      throw error;
    });
  return Promise.all([attempt(earlier), attempt(build)]);
}

/** Only what a model states can be compared, whichever side it is on. */
function differencesByStep(
  before: Drawing[],
  after: Drawing[],
  [earlier, build]: Builds,
): Difference[][] {
  return before.map((was, at) =>
    build.isModel
      ? compareDrawings(after[at]!, was, { partial: true }).map((found) => ({
          ...found,
          expected: found.actual,
          actual: found.expected,
        }))
      : compareDrawings(was, after[at]!, { partial: earlier.isModel }),
  );
}

function contentOf(steps: Difference[][], calls: Call[]): Mismatch[][] {
  return steps.map((found, at) =>
    within(
      at > 0 ? describeStep(calls[at - 1]) : '',
      found
        .filter(({ kind }) => kind === 'content')
        .map(({ path, expected, actual }) => ({ path, expected, actual })),
    ),
  );
}

function looksOf(steps: Difference[][], calls: Call[]): string[] {
  const looks = steps.flatMap((found, at) =>
    found.map((one) => ({ step: describeStep(calls[at - 1]), ...one })),
  );
  return notesOfLooks(looks)
    .slice(0, 1)
    .map(({ path, message }) => `differs in look alone; ${path}: ${message}`);
}
