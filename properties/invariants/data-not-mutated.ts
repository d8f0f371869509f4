import type { Trace } from '../../src/figure/types.js';
import { applyCall } from '../../src/model/plot/apply.js';
import { withValue } from '../../src/figure/edit.js';
import { compareData } from '../compare.js';
import { eachStep, type Step } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant, Mismatch } from '../types.js';

export const dataNotMutated: Invariant = {
  name: 'data-not-mutated',
  statement:
    'gd.data holds what the figure and the calls put there. Drawing writes nothing into it, except to retire autobinx.',
  suites: HISTOGRAM_SUITES,
  check: (subject, build) => eachStep(subject, build, mutationsIn),
};

export function mutationsIn({ figure, before, call, data }: Step): Mismatch[] {
  const given = before ? applyCall({ ...before.figure, data: before.data }, call!) : figure;
  const withoutRetired = (trace: Trace, at: number): Trace =>
    ['x', 'y']
      .filter((letter) => touchesFlag(given.data[at], call, letter))
      .flatMap((letter) => [`autobin${letter}`, `${letter}bins`])
      .reduce((rest, key) => withValue(rest, key, null), trace);
  return compareData(given.data.map(withoutRetired), data.map(withoutRetired));
}

/** A `restyle` with null leaves no flag in the trace, and still deletes the bins. */
function touchesFlag(trace: Trace | undefined, call: Step['call'], letter: string): boolean {
  const flag = `autobin${letter}`;
  return trace?.[flag] !== undefined || JSON.stringify(call?.args ?? []).includes(`"${flag}"`);
}
