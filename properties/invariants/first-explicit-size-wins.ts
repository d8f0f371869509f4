import { widthOf } from '../../src/model/bins/edges.js';
import { slackOf } from '../grid.js';
import { eachStep, evenBars, gather, groupsIn, indexOf, readBins } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const firstExplicitSizeWins: Invariant = {
  name: 'first-explicit-size-wins',
  statement:
    'The first explicit size in a group is the size of all its bins, with or without a start or an end.',
  suites: HISTOGRAM_SUITES,
  check: (subject, build) =>
    eachStep(subject, build, (step) => {
      const reading = readBins(step.figure, build);
      const found = groupsIn(reading).flatMap((group) => {
        const size = reading.explicitSize(group);
        if (size === undefined) return [];
        return evenBars(group, step).map(([member, { binWidth = NaN }]) =>
          Math.abs(binWidth / widthOf(size) - 1) < slackOf(member, binWidth)
            ? []
            : [{ path: `bin size of data[${indexOf(member)}]`, expected: size, actual: binWidth }],
        );
      });
      return gather(found);
    }),
};
