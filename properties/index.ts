// `figshift/properties`: the gate's invariants and generators, for a test suite of your own.
import type fc from 'fast-check';
import { selectInvariants } from './gate/plan.js';
import type { InvariantResult, Violation } from './gate/result.js';
import { GateRun, type RunOptions } from './gate/run.js';
import { INVARIANTS } from './invariants/all.js';
import { describeViolation } from './output/describe.js';
import { casesOf } from './suites/sample.js';
import type { Build, Case } from './types.js';

export { DEVIATIONS as deviations } from './deviations.js';
export { openBuild, type OpenBuild, type OpenOptions } from './gate/open.js';
export type { Build, Case, Deviation, Mismatch } from './types.js';
export type { RunOptions, Violation };

export interface CheckResult extends InvariantResult {
  violations: Violation[];
  /** The violations as the gate prints them. Empty if there are none. */
  report: string;
}

export const invariants: readonly { name: string; statement: string }[] = INVARIANTS.map(
  ({ name, statement }) => ({ name, statement }),
);

/** The cases of each suite, by its name, as fast-check arbitraries. */
export const generators: Readonly<Record<string, fc.Arbitrary<Case>>> = Object.fromEntries(
  INVARIANTS.flatMap(({ suites }) => suites).map((suite) => [suite.name, casesOf(suite)]),
);

/** Checks one invariant on a build, as `figshift gate --only` does. */
export async function checkInvariant(
  name: string,
  build: Build,
  { seed, runs, strict }: RunOptions = {},
): Promise<CheckResult> {
  const options = { seed, runs, strict, invariants: selectInvariants([name], []) };
  const { invariants, violations } = await new GateRun(build, options).result();
  const report = violations.map((violation) => describeViolation(violation)).join('\n\n');
  return { ...invariants[0]!, violations, report };
}
