import type { Bar } from '../../src/drawing/types.js';
import { compareValues } from '../compare.js';
import { groupsIn, readBins } from '../steps.js';
import { automaticGroups } from '../suites/groups.js';
import type { Invariant } from '../types.js';

export const groupBinsPoolSamples: Invariant = {
  name: 'group-bins-pool-samples',
  statement:
    "A group's automatic bins are those of one histogram of all its samples, and its counts add up to that one's.",
  suites: [automaticGroups],
  async check({ figure }, build) {
    const reading = readBins(figure, build);
    const [group, ...others] = groupsIn(reading);
    if (!group || others.length > 0 || group.length < 2) return undefined;
    const { letter } = group[0]!;
    const isPlain = figure.data.every(
      (trace) =>
        Array.isArray(trace[letter]) &&
        Object.keys(trace).every((key) => ['type', letter, `nbins${letter}`].includes(key)),
    );
    if (!isPlain) return undefined;
    const pooled = {
      type: 'histogram',
      [letter]: figure.data.flatMap((trace) => trace[letter]),
      [`nbins${letter}`]: reading.explicitCount(group),
    };
    const [[due], [drawn]] = [
      await build.play({ ...figure, data: [pooled] }),
      await build.play(figure),
    ];
    const [expected, actual] = [due!, drawn!].map(({ drawing }) =>
      totalsOf(drawing.traces.flatMap(({ bars = [] }) => bars)),
    );
    return compareValues('count in each bin', expected, actual);
  },
};

function totalsOf(bars: Bar[]): { position: number; value: number }[] {
  const totals = new Map<number, number>();
  for (const { position, value } of bars) totals.set(position, (totals.get(position) ?? 0) + value);
  return [...totals].sort(([a], [b]) => a - b).map(([position, value]) => ({ position, value }));
}
