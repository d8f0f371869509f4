// From 1.42 to 2.35, plotly.js binned each transformed histogram before its filter, aggregate and
// sort, and then all histograms once more. The second round held on to some of the first.
import { layoutSetting, nameSetting } from '../../axis/settings.js';
import { placeOf } from '../../bins/chart.js';
import type { ShippedOptions } from '../../bins/shipped/shipped.js';
import { DrawingError, type Decision } from '../../bins/types.js';
import { groupBy } from '../../../figure/collections.js';
import type { Version } from '../../../figure/version.js';
import type { Flattened } from '../../transforms/flatten/flatten.js';
import { Overlaid } from './overlaid.js';
import { binShared } from './shared.js';
import { Stages, type Stage } from './stages.js';
import type { Rounds } from './types.js';

/** The bins that the 1D histograms end up with. Undefined if none of them is transformed. */
export function binTwice(
  flat: Flattened,
  version: Version,
  faults?: ShippedOptions['faults'],
): (Rounds & { error?: string }) | undefined {
  const stages = new Stages(flat, version, faults);
  if (stages.transformed.length === 0) return undefined;
  const rounds: Rounds = { bins: new Map(), causes: new Map(), writtenBack: new Map() };
  const uncut = stages.at(() => false);
  const isDrawn = (index: number): boolean =>
    uncut.get(index)?.dimension.histogram.visible === true;
  const turnsOf = (members: number[]): [number[], number[]] => [
    members.filter((index) => isDrawn(index) && stages.isTransformed(index)),
    members.filter((index) => isDrawn(index) && !stages.isEmptied(index)),
  ];
  const lone = new Set([...uncut.keys()].filter((index) => isOverlaid(uncut.get(index)!, stages)));
  try {
    let whole: Stage | undefined;
    for (const group of new Set([...uncut.values()].map(({ group }) => group))) {
      const members = group.filter((index) => uncut.has(index) && !lone.has(index));
      if (!members.some((index) => stages.isTransformed(index))) continue;
      const turns = turnsOf(members.toSorted((a, b) => a - b));
      binShared(members, turns, stages, rounds, (applied) =>
        applied.length === turns[0].length
          ? (whole ??= stages.at(isDrawn))
          : stages.at((index) => applied.includes(index)),
      );
    }
    binOverlaid([...lone].filter(isDrawn), turnsOf, stages, uncut, rounds);
  } catch (error) {
    if (!(error instanceof DrawingError)) throw error;
    return { ...rounds, error: error.message };
  }
  return rounds;
}

function isOverlaid({ dimension, group }: Decision, { flat }: Stages): boolean {
  const { trace } = dimension.histogram;
  return (
    layoutSetting(flat.figure, 'barmode').find(Boolean) === 'overlay' &&
    group.length === 1 &&
    !nameSetting(trace, 'bingroup')
  );
}

function binOverlaid(
  indices: number[],
  turnsOf: (members: number[]) => [number[], number[]],
  stages: Stages,
  uncut: Stage,
  rounds: Rounds,
): void {
  if (indices.length === 0) return;
  const [before, after] = [false, true].map((isApplied) => stages.at(() => isApplied, false));
  const places = groupBy(indices, (index) => placeOf(uncut.get(index)!.dimension));
  for (const members of places.values()) {
    const [first, second] = turnsOf(members);
    // A stage lacks the traces after one that cannot be binned at all.
    if (first.length === 0 || !members.every((index) => before!.has(index) && after!.has(index)))
      continue;
    const applied = new Set(members.filter((index) => !stages.isTransformed(index)));
    const alone = (index: number): Decision => (applied.has(index) ? after! : before!).get(index)!;
    const overlaid = new Overlaid(members, stages, alone);
    for (const index of first) {
      overlaid.bin(index);
      applied.add(index);
    }
    for (const index of second) rounds.bins.set(index, overlaid.bin(index));
    overlaid.report(rounds, uncut);
  }
}
