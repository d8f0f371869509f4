import { compareDrawings } from '../drawing/compare.js';
import type { Difference } from '../drawing/types.js';
import { EngineError } from '../engine/real-plotly.js';
import type { Figure } from '../figure/types.js';
import { parseVersion, standInFor, type Version } from '../figure/version.js';
import type { MigrateOptions, MigrateResult, MinorScope, Note, Scope } from '../migrate/types.js';
import type { Call, Plotter, Snapshot } from '../model/plot/types.js';
import { shippedForm } from './shipped-form.js';
import { describeStep, HIDDEN_SHOWN, tourOf } from './tour.js';

type StepDifference = Difference & { step: string };

/** PNG files in base64. `marked` shows the pixels that differ. */
export interface Screenshots {
  step: string;
  before: string;
  after: string;
  marked: string;
}

/** Plain data, which survives JSON. */
export type Verification =
  /** `declared` holds the differences that the result's reasons account for. */
  (
    | { outcome: 'verified'; declared: StepDifference[] }
    | { outcome: 'differs'; differences: StepDifference[] }
    /** `transient` if time or memory ran out, so that another try may end otherwise. */
    | { outcome: 'not-verified'; reason: string; transient?: true }
  ) & {
    /** The releases that really drew, and where. */
    drawnBy?: { from: string; to: string[]; in: 'jsdom' | 'chromium' };
    /** The controls that were left out because they throw on both releases. */
    skipped?: string[];
    looks?: Note[];
    /** From a browser: the first step at which pixels differ, else the figure as first drawn. */
    screenshots?: Screenshots;
  };

/**
 * Draws the original on the source release and the result on the target, works every control on
 * both, and compares after each step. `options` are those that the figure was migrated with.
 */
export async function verifyMigration(
  original: Figure,
  result: MigrateResult,
  releases: { get(release: string): Plotter },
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
    const onTargets = afters.map((snapshots, at) => ({ release: targets[at]!, snapshots }));
    return judge(result, calls, before, onTargets);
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

function judge(
  result: MigrateResult,
  calls: Call[],
  before: Snapshot[],
  onTargets: { release: Version; snapshots: Snapshot[] }[],
): Verification {
  const throwsToo = (at: number): boolean =>
    onTargets[0]!.snapshots[at]!.drawing.error !== undefined;
  // Once the source has thrown, what it shows is no standard, unless a reason says that it throws.
  const isDeclared = result.reasons.some(({ scope }) => scope?.aspects.includes('error'));
  const thrown = before.findIndex(
    ({ drawing }, at) => drawing.error !== undefined && (!isDeclared || throwsToo(at)),
  );
  // A plot that was never drawn has no later states to keep.
  const steps = thrown >= 0 ? thrown : before[0]!.drawing.error === undefined ? before.length : 1;

  const found = onTargets.flatMap(({ release, snapshots }) =>
    before.slice(0, steps).flatMap(({ drawing }, at) => {
      const step = describeStep(calls[at - 1]) + (release === result.to ? '' : ` on ${release}`);
      return compareDrawings(drawing, snapshots[at]!.drawing).map((one) => ({
        difference: { step, ...one },
        isBlank: drawing.traces.length === 0,
      }));
    }),
  );
  const differences = found
    .filter(({ difference, isBlank }) => !isAccountedFor(difference, isBlank, result))
    .map(({ difference }) => difference);
  if (differences.length > 0) return { outcome: 'differs', differences };
  if (thrown < 0)
    return { outcome: 'verified', declared: found.map(({ difference }) => difference) };

  const who = throwsToo(thrown) ? 'both releases throw' : `plotly.js ${result.from} throws`;
  const when = thrown > 0 ? ` ${describeStep(calls[thrown - 1])}` : '';
  return {
    outcome: 'not-verified',
    reason: `${who} on it${when}: ${before[thrown]!.drawing.error}`,
  };
}

function isAccountedFor(
  difference: StepDifference,
  isBlank: boolean,
  { reasons, warnings }: MigrateResult,
): boolean {
  const isOnly: Record<MinorScope['only'], boolean> = {
    'hidden-shown': difference.step.startsWith(HIDDEN_SHOWN),
    gained: difference.expected === undefined,
    'while-blank': isBlank,
  };
  const notes = [...reasons, ...warnings.filter(({ scope }) => scope && isOnly[scope.only])];
  return notes.some(({ scope }) => scope && covers(scope, difference));
}

function covers({ aspects, traces, paths }: Scope, { aspect, trace, path }: Difference): boolean {
  return (
    aspects.includes(aspect) &&
    (trace === undefined || (traces?.includes(trace) ?? true)) &&
    (paths?.some((part) => path.includes(part)) ?? true)
  );
}
