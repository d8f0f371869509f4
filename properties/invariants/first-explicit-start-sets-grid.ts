import { isWholeBins, slackOf } from '../grid.js';
import { eachStep, evenBars, gather, groupsIn, indexOf, readBins } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const firstExplicitStartSetsGrid: Invariant = {
  name: 'first-explicit-start-sets-grid',
  statement:
    'The first explicit start in a group is a bin edge for all its traces, with or without a size or an end.',
  suites: HISTOGRAM_SUITES,
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const reading = readBins(step.figure, build);
      const found = groupsIn(reading).flatMap((group) => {
        const leader = reading.firstWith('start', group);
        const start = leader ? reading.bound(leader, 'start') : NaN;
        return evenBars(group, step).map(([member, { binWidth = NaN, bars = [] }]) => {
          // The middle of a bin of months does not tell where its edges are.
          if (Number.isNaN(start) || slackOf(member, binWidth) > 0.01) return undefined;
          const edge = bars[0]!.position - binWidth / 2;
          if (isWholeBins(edge - start, binWidth, member)) return [];
          const expected = `a whole number of bins from ${start}`;
          return [{ path: `first edge of data[${indexOf(member)}]`, expected, actual: edge }];
        });
      });
      return gather(found);
    }),
};
