import { inShard, type Shard } from '../../src/batch/shard.js';
import { INVARIANTS } from '../invariants/all.js';
import { caseAt } from '../suites/sample.js';
import type { Build, Case, Invariant } from '../types.js';

/** One case, and the invariants that it is for. */
export interface Task {
  subject: Case;
  invariants: Invariant[];
  /** The known deviation or baseline entry that it is the smallest case of. */
  exampleOf?: string;
}

/** Throws for a name that is none of them or of `others`. */
export function selectInvariants(
  only: readonly string[] | undefined,
  others: string[],
): Invariant[] {
  const names = [...INVARIANTS.map(({ name }) => name), ...others];
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new Error(`There is no invariant named "${unknown}". They are: ${names.join(', ')}`);
  }
  return INVARIANTS.filter(({ name }) => only?.includes(name) ?? true);
}

/**
 * The generated cases of a run, with the suites taking turns so that any fault shows early. A case
 * is the same, and in the same shard, whichever invariants are chosen.
 */
export function planTasks(
  invariants: readonly Invariant[],
  build: Build,
  { seed, runs, shard }: { seed: number; runs?: number; shard?: Shard },
): (() => Task)[] {
  const suites = [...new Set(INVARIANTS.flatMap((invariant) => invariant.suites))];
  return suites
    .filter(({ needsTransforms }) => build.hasTransforms || !needsTransforms)
    .flatMap((suite) => {
      const count = runs ?? suite.runs;
      const users = invariants.filter((invariant) => invariant.suites.includes(suite));
      return Array.from({ length: count }, (_, run) => ({ suite, users, run, turn: run / count }));
    })
    .filter(({ users }, position) => users.length > 0 && inShard(position, shard))
    .sort((a, b) => a.turn - b.turn)
    .map(({ suite, users, run }) => () => ({
      subject: caseAt(suite, run, seed),
      invariants: users,
    }));
}

/** Works on several items at once, and gives their results in order. */
export async function* inOrder<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  atOnce: number,
  work: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const started: Promise<R>[] = [];
  for await (const item of items) {
    const result = work(item);
    // It is awaited in its turn; until then a failure must not count as unhandled.
    result.catch(() => {});
    if (started.push(result) >= atOnce) yield await started.shift()!;
  }
  while (started.length > 0) yield await started.shift()!;
}
