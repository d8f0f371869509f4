import { briefValue } from '../../src/drawing/describe.js';
import { printable } from '../../src/report/text.js';
import { describeStep } from '../../src/verify/tour.js';
import type { StepDifference } from '../../src/verify/verification.js';

const MOST_CHANGES = 4;

/** `axes.x.type: was "linear", is "category"`, for the first few differences. */
export function describeChanges(differences: readonly StepDifference[]): string[] {
  const lines = differences.slice(0, MOST_CHANGES).map(({ path, expected, actual, step }) => {
    const when = step === describeStep(undefined) ? '' : ` (${step})`;
    return printable(`${path}${when}: was ${briefValue(expected)}, is ${briefValue(actual)}`);
  });
  const more = differences.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more`] : lines;
}

/** A difference as the JSON reports give it. */
export function changeAsJson({
  kind,
  step,
  path,
  expected = null,
  actual = null,
}: StepDifference): object {
  return { kind, step, path, before: expected, after: actual };
}
