import { compareDrawings } from '../drawing/compare.js';
import type { Difference } from '../drawing/types.js';
import { EngineError } from '../engine/real-plotly.js';
import type { Releases } from '../engine/releases.js';
import type { Figure } from '../figure/types.js';
import type { MigrateResult, Scope } from '../migrate/types.js';
import { describeStep, tourOf } from './tour.js';

export type StepDifference = Difference & { step: string };

export type Verification =
  /** `declared` holds the differences that the result's reasons account for. */
  | { outcome: 'verified'; declared: StepDifference[] }
  | { outcome: 'differs'; differences: StepDifference[] }
  | { outcome: 'not-verified'; reason: string };

/**
 * Draws the original on the source release and the result on the target, works every control on
 * both, and compares after each step.
 */
export async function verifyMigration(
  original: Figure,
  result: MigrateResult,
  releases: Releases,
): Promise<Verification> {
  if (result.reasons.some((reason) => reason.tooLargeToDraw)) {
    return { outcome: 'not-verified', reason: `it is too large for ${result.from} to draw` };
  }
  const calls = tourOf(original);
  try {
    const [before, after] = await Promise.all([
      releases.get(result.from).play(original, calls),
      releases.get(result.to).play(result.figure, calls),
    ]);
    const found = before.flatMap(({ drawing }, at) =>
      compareDrawings(drawing, after[at]!.drawing).map((difference) => ({
        step: describeStep(calls[at - 1]),
        ...difference,
      })),
    );
    const differences = found.filter(
      (difference) => !result.reasons.some(({ scope }) => scope && covers(scope, difference)),
    );
    if (differences.length > 0) return { outcome: 'differs', differences };
    const [sourceError, targetError] = [before, after].map(([first]) => first!.drawing.error);
    if (sourceError !== undefined && targetError !== undefined) {
      return { outcome: 'not-verified', reason: `both releases throw on it: ${targetError}` };
    }
    return { outcome: 'verified', declared: found };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return { outcome: 'not-verified', reason: error.message };
  }
}

function covers({ aspects, traces, paths }: Scope, { aspect, trace, path }: Difference): boolean {
  return (
    aspects.includes(aspect) &&
    (trace === undefined || (traces?.includes(trace) ?? true)) &&
    (paths?.some((part) => path.includes(part)) ?? true)
  );
}
