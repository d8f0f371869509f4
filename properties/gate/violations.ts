import type { Build, Case, Deviation, Invariant } from '../types.js';
import { Judge, type Failure } from './judge.js';
import type { Violation } from './result.js';
import { shrink } from './shrink.js';
import type { Finding } from './tally.js';

/** The smallest case within the budget that the reference passes and the build fails in this way. */
export async function shrunk(
  finding: Finding,
  invariant: Invariant,
  build: Build,
  { budget, counts }: { budget: number; counts: (failure: Failure) => boolean },
): Promise<Finding> {
  // Each try would wait for the time limit.
  if (finding.failure.outcome === 'no-answer') return finding;
  let smallest = finding;
  const stillFails = async (subject: Case): Promise<boolean> => {
    const judge = new Judge(build);
    // Taking parts out can leave a case that the models refuse, which is no case to show.
    if (!(await judge.isFair(invariant, subject).catch(() => false))) return false;
    const verdict = await judge.verdict(invariant, subject).catch(() => undefined);
    if (verdict?.outcome !== 'fails' || !counts(verdict)) return false;
    smallest = { subject, failure: verdict };
    return true;
  };
  await shrink(finding.subject, stillFails, budget);
  return smallest;
}

export function violationOf(
  { name, statement }: Invariant,
  { subject, failure }: Finding,
  deviation?: Deviation,
): Violation {
  return {
    invariant: name,
    statement,
    ...(deviation && { deviation: deviation.name, explanation: deviation.explanation }),
    case: subject,
    plots: failure.plots,
    mismatches: failure.mismatches,
  };
}
