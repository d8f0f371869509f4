import type { GateResult, InvariantResult } from '../gate/result.js';
import { describeStale, describeViolation, titleOf, type Replayer } from './describe.js';
import { erringCase, junitDocument, type JunitCase } from './junit-suite.js';

/** One test case for each invariant, and one for each thing that could not be checked. */
export function formatJunit(result: GateResult, replay: Replayer): string {
  const { plotly, seed, invariants, deviations, notes, errors } = result;
  return junitDocument({
    command: 'gate',
    name: plotly.name,
    properties: { 'plotly.js': plotly.version, seed },
    cases: [
      ...invariants.map((one) => ({ name: one.name, verdict: verdictOf(one, result, replay) })),
      ...errors.map(erringCase),
    ],
    notes: [...deviations.filter(({ reproduces }) => !reproduces).map(describeStale), ...notes],
  });
}

function verdictOf(
  { name, outcome, statement }: InvariantResult,
  { violations }: GateResult,
  replay: Replayer,
): JunitCase['verdict'] {
  if (outcome === 'skipped') return { kind: 'skipped', message: 'no case applies to this build' };
  if (outcome !== 'fails') return undefined;
  const text = violations
    .filter(({ invariant }) => invariant === name)
    .map((violation) => `${titleOf(violation)}\n${describeViolation(violation, replay(violation))}`)
    .join('\n\n');
  return { kind: 'failure', message: statement, text };
}
