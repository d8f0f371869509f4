// Histograms that share their bins. Whoever's turn comes bins for all, and tells all but the first
// of the group to take those bins at their next turn, even if that is in the next round.
import { DrawingError } from '../../bins/types.js';
import { cached } from '../../../figure/collections.js';
import type { Stage, Stages } from './stages.js';
import type { Rounds } from './types.js';

/** `turns` holds the indices of the members that are drawn, for each round. */
export function binShared(
  group: number[],
  turns: [first: number[], second: number[]],
  stages: Stages,
  { bins, causes }: Rounds,
  stageAfter: (applied: number[]) => Stage,
): void {
  const [told, withSamples] = [new Set<number>(), new Set<number>()];
  const known = new Map<number, Stage>();
  let appliedThen = 0;
  const take = (index: number, appliedNow: number): void => {
    if (!told.delete(index)) {
      appliedThen = appliedNow;
      for (const member of group) withSamples.add(member);
      for (const member of group.slice(1)) told.add(member);
    }
    if (!withSamples.delete(index)) throw new DrawingError(`Trace ${index} has lost its samples`);
  };

  const [first, second] = turns;
  first.forEach(take);
  const drawn = new Set(first);
  const hasHiddenRows = group.some((index) => stages.isCut(index) && !drawn.has(index));
  for (const index of second) {
    take(index, first.length);
    const stage = cached(known, appliedThen, () => stageAfter(first.slice(0, appliedThen)));
    const decision = stage.get(index);
    if (decision) bins.set(index, decision.bins);
    if (appliedThen < first.length) causes.set(index, 'earlier-round');
    else if (hasHiddenRows) causes.set(index, 'hidden-rows');
  }
}
