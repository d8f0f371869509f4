import type { Group } from '../../src/model/bins/reference/reference.js';
import { isWholeBins, slackOf } from '../grid.js';
import { eachStep, evenBars, gather, groupsIn, indexOf, readBins, type Step } from '../steps.js';
import { HISTOGRAM_SUITES } from '../suites/all.js';
import type { Invariant, Mismatch } from '../types.js';

export const groupBinsMatch: Invariant = {
  name: 'group-bins-match',
  statement:
    'Histograms that are stacked, grouped or in one bingroup have one bin size and one grid of edges.',
  suites: HISTOGRAM_SUITES,
  check: (subject, build) =>
    eachStep(subject, build, (step) =>
      gather(groupsIn(readBins(step.figure, build)).map((group) => checkGroup(group, step))),
    ),
};

function checkGroup(group: Group, step: Step): Mismatch[] | undefined {
  const [leader, ...others] = evenBars(group, step);
  if (!leader || others.length === 0) return undefined;
  const [first, { binWidth: width = NaN, bars: firstBars = [] }] = leader;
  return others.flatMap(([member, { binWidth = NaN, bars = [] }]): Mismatch[] => {
    const trace = `data[${indexOf(member)}]`;
    if (!(Math.abs(binWidth / width - 1) < slackOf(member, width))) {
      return [{ path: `bin size of ${trace}`, expected: width, actual: binWidth }];
    }
    const stray = bars.find(({ position }) =>
      firstBars.some((bar) => !isWholeBins(position - bar.position, width, member)),
    );
    const expected = `on the grid of data[${indexOf(first)}]`;
    return stray ? [{ path: `a bar of ${trace}`, expected, actual: stray.position }] : [];
  });
}
