import { isSameError } from '../drawing/compare.js';
import type { Drawing } from '../drawing/types.js';
import type { Painter } from '../engine/painter.js';
import { EngineError } from '../engine/real-plotly.js';
import { deepEqual } from '../figure/equal.js';
import type { Figure } from '../figure/types.js';
import { parseVersion, standInFor, type Version } from '../figure/version.js';
import { migrate } from '../migrate/migrate.js';
import type { MigrateOptions, MigrateResult } from '../migrate/types.js';
import type { Call } from '../model/plot/types.js';
import { judgeTour } from './judge.js';
import { notesOfLooks } from './looks.js';
import { shippedForm } from './shipped-form.js';
import { describeStep, tourOf } from './tour.js';
import type { Screenshots, Verification } from './verification.js';

export type { Screenshots, Verification };

/** The painter for a release. Its name is that of the release that really draws. */
export interface Painters {
  get(release: string): Pick<Painter, 'name' | 'paint'>;
}

/** One throw can bring on others, so the first few controls are left out one at a time. */
const SKIPPED_SINGLY = 3;

/**
 * Draws the original on the source release and the result on the target, works every control on
 * both, and compares after each step. `options` are those that the figure was migrated with.
 */
export async function verifyMigration(
  original: Figure,
  result: MigrateResult,
  painters: Painters,
  options: MigrateOptions = {},
): Promise<Verification> {
  const verification = await drawAndJudge(original, result, painters, options);
  const standIn = standInFor(result.from);
  const { outcome, drawnBy } = verification;
  if (outcome !== 'differs' || standIn === result.from || drawnBy?.from !== standIn)
    return verification;
  // The stand-in may have the very change that a rule undoes. Then its own migration passes.
  const own = migrate(original, { ...options, from: standIn });
  if (deepEqual([own.figure, own.reasons], [result.figure, result.reasons])) return verification;
  if ((await drawAndJudge(original, own, painters, options)).outcome !== 'verified')
    return verification;
  return {
    outcome: 'not-verified',
    reason: `plotly.js ${standIn} stands in for ${result.from}, but needs other edits for this figure; pass --exact`,
    drawnBy,
  };
}

async function drawAndJudge(
  original: Figure,
  result: MigrateResult,
  painters: Painters,
  options: MigrateOptions,
): Promise<Verification> {
  if (result.reasons.some((reason) => reason.tooLargeToDraw)) {
    return { outcome: 'not-verified', reason: `it is too large for ${result.from} to draw` };
  }
  const source = shippedForm(original, options);
  if (typeof source === 'string') return { outcome: 'not-verified', reason: source };
  const releases = targetsOf(result, options);
  const [from, ...targets] = [result.from, ...releases].map((one) => painters.get(one));
  const runtime = result.needsRuntime !== undefined;
  const paint = (calls: Call[]): Promise<Drawing[][]> =>
    Promise.all([
      from!.paint(source, calls, { runtime: runtime && options.runtime === 'loaded' }),
      ...targets.map((target) => target.paint(result.figure, calls, { runtime })),
    ]);
  try {
    const tour = await tourWithoutThrows(tourOf(source), paint, result);
    const suffixes = targets.map(({ name }, at) =>
      releases[at] === result.to ? '' : ` on ${name}`,
    );
    const inBrowser = tour.drawings.some(([first]) => first?.png);
    return {
      ...(await verdictOn(tour, result, suffixes)),
      drawnBy: {
        from: from!.name,
        to: targets.map(({ name }) => name),
        in: inBrowser ? 'chromium' : 'jsdom',
      },
    };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return {
      outcome: 'not-verified',
      reason: error.message,
      ...(error.isTransient && { transient: true }),
    };
  }
}

/** A result whose edits were held back is not meant for the target yet. */
function targetsOf({ to, heldBack }: MigrateResult, { keepWorkingOn }: MigrateOptions): Version[] {
  if (keepWorkingOn === undefined) return [to];
  const kept = parseVersion(keepWorkingOn);
  return heldBack.length > 0 ? [kept] : [...new Set([to, kept])];
}

interface Tour {
  calls: Call[];
  /** Those of the source release, then those of each target. */
  drawings: Drawing[][];
  /** The steps at which the source release threw, with what it and the first target said. */
  throws: { call?: Call; was: string; is?: string }[];
}

/** Once the source has thrown, what it shows is no standard, so the tour is made again without that step. */
async function tourWithoutThrows(
  calls: Call[],
  paint: (calls: Call[]) => Promise<Drawing[][]>,
  { reasons }: MigrateResult,
): Promise<Tour> {
  const isDeclared = reasons.some(({ scope }) => scope?.aspects.includes('error'));
  const throws: Tour['throws'] = [];
  for (;;) {
    const drawings = await paint(calls);
    const [before, after] = drawings as [Drawing[], Drawing[]];
    const found = before.flatMap(({ error: was }, at) => {
      const is = after[at]!.error;
      return was === undefined || (isDeclared && is === undefined)
        ? []
        : [{ call: calls[at - 1], was, is }];
    });
    // A plot that was never drawn has no later states to keep.
    if (before[0]!.error !== undefined) {
      const first = found.filter(({ call }) => !call);
      return {
        calls,
        drawings: drawings.map((all) => all.slice(0, 1 - first.length)),
        throws: first,
      };
    }
    if (found.length === 0) return { calls, drawings, throws };
    for (const one of throws.length < SKIPPED_SINGLY ? found.slice(0, 1) : found) {
      if (calls.some((call) => deepEqual(call, one.call))) throws.push(one);
      calls = calls.filter((call) => !deepEqual(call, one.call));
    }
  }
}

async function verdictOn(
  { calls, drawings: [before, ...afters], throws }: Tour,
  result: MigrateResult,
  suffixes: string[],
): Promise<Verification> {
  const judgements = await Promise.all(
    afters.map((after, at) => judgeTour(result, calls, [before!, after], suffixes[at])),
  );
  const [differences, declared, looks] = (['undeclared', 'declared', 'looks'] as const).map((key) =>
    judgements.flatMap((judgement) => judgement[key]),
  );
  const skipped = throws.filter(({ call, was, is }) => call && isSameError(was, is));
  const { screenshots } = judgements[0]!;
  const measured = {
    ...(skipped.length > 0 && {
      skipped: skipped.map(({ call, was }) => `${describeStep(call)}: ${was}`),
    }),
    ...(looks!.length > 0 && { looks: notesOfLooks(looks!) }),
    ...(screenshots && { screenshots }),
  };
  if (differences!.length > 0)
    return { outcome: 'differs', differences: differences!, ...measured };
  const doubt = throws.find((one) => !skipped.includes(one));
  if (!doubt) return { outcome: 'verified', declared: declared!, ...measured };

  const { call, was, is } = doubt;
  const who = is === undefined ? `plotly.js ${result.from} throws` : 'both releases throw';
  const when = call ? ` ${describeStep(call)}` : '';
  const said = is === undefined || isSameError(was, is) ? was : `first "${was}", now "${is}"`;
  return { outcome: 'not-verified', reason: `${who} on it${when}: ${said}`, ...measured };
}
