import { compareDrawings } from '../drawing/compare.js';
import type { Difference } from '../drawing/types.js';
import { EngineError } from '../engine/real-plotly.js';
import type { Releases } from '../engine/releases.js';
import type { Figure } from '../figure/types.js';
import { parseVersion, standInFor, type Version } from '../figure/version.js';
import type { MigrateOptions, MigrateResult, Scope } from '../migrate/types.js';
import type { Call, Snapshot } from '../plot/types.js';
import { shippedForm } from './shipped-form.js';
import { describeStep, HIDDEN_SHOWN, tourOf } from './tour.js';

export type StepDifference = Difference & { step: string };

export type Verification =
  /** `declared` holds the differences that the result's reasons account for. */
  | { outcome: 'verified'; declared: StepDifference[] }
  | { outcome: 'differs'; differences: StepDifference[] }
  | { outcome: 'not-verified'; reason: string };

/**
 * Draws the original on the source release and the result on the target, works every control on
 * both, and compares after each step. `options` are those that the figure was migrated with.
 */
export async function verifyMigration(
  original: Figure,
  result: MigrateResult,
  releases: Releases,
  options: MigrateOptions = {},
): Promise<Verification> {
  if (result.reasons.some((reason) => reason.tooLargeToDraw)) {
    return { outcome: 'not-verified', reason: `it is too large for ${result.from} to draw` };
  }
  const source = shippedForm(original, options);
  if (typeof source === 'string') return { outcome: 'not-verified', reason: source };
  const [calls, targets] = [tourOf(source), targetsOf(result, options)];
  try {
    const [before, ...afters] = await Promise.all([
      releases.get(result.from).play(source, calls),
      ...targets.map((target) => releases.get(target).play(result.figure, calls)),
    ]);
    // Once the source has thrown, what it shows is no standard, unless a reason says that it throws.
    const isDeclared = result.reasons.some(({ scope }) => scope?.aspects.includes('error'));
    const thrown = before.findIndex(
      ({ drawing }, at) =>
        drawing.error !== undefined && (!isDeclared || afters[0]![at]!.drawing.error !== undefined),
    );
    const sound = thrown < 0 ? before : before.slice(0, thrown);
    const found = afters.flatMap((after, at) =>
      differencesAlong(calls, sound, after, targets[at] === result.to ? '' : ` on ${targets[at]}`),
    );
    // A warning accounts only for what takes a click in the legend to see.
    const notesOn = ({ step }: StepDifference): { scope?: Scope }[] =>
      step.startsWith(HIDDEN_SHOWN) ? [...result.reasons, ...result.warnings] : result.reasons;
    const differences = found.filter(
      (difference) => !notesOn(difference).some(({ scope }) => scope && covers(scope, difference)),
    );
    if (differences.length > 0) return { outcome: 'differs', differences };
    if (thrown >= 0) {
      const who =
        afters[0]![thrown]!.drawing.error === undefined
          ? `plotly.js ${result.from} throws`
          : 'both releases throw';
      const when = thrown > 0 ? ` ${describeStep(calls[thrown - 1])}` : '';
      return {
        outcome: 'not-verified',
        reason: `${who} on it${when}: ${before[thrown]!.drawing.error}`,
      };
    }
    return { outcome: 'verified', declared: found };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return { outcome: 'not-verified', reason: error.message };
  }
}

/** A result whose edits were held back is not meant for the target yet. */
function targetsOf({ to, heldBack }: MigrateResult, { keepWorkingOn }: MigrateOptions): Version[] {
  if (keepWorkingOn === undefined) return [to];
  const kept = standInFor(parseVersion(keepWorkingOn));
  return heldBack.length > 0 ? [kept] : [...new Set([to, kept])];
}

function differencesAlong(
  calls: Call[],
  before: Snapshot[],
  after: Snapshot[],
  where: string,
): StepDifference[] {
  return before.flatMap(({ drawing }, at) =>
    compareDrawings(drawing, after[at]!.drawing).map((difference) => ({
      step: describeStep(calls[at - 1]) + where,
      ...difference,
    })),
  );
}

function covers({ aspects, traces, paths }: Scope, { aspect, trace, path }: Difference): boolean {
  return (
    aspects.includes(aspect) &&
    (trace === undefined || (traces?.includes(trace) ?? true)) &&
    (paths?.some((part) => path.includes(part)) ?? true)
  );
}
