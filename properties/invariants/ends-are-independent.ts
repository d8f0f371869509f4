import { withValue } from '../../src/figure/edit.js';
import { binsOf, compareValues, drawnFor } from '../compare.js';
import { groupsIn, indexOf, readBins } from '../steps.js';
import { partialBins } from '../suites/groups.js';
import type { Invariant } from '../types.js';

export const endsAreIndependent: Invariant = {
  name: 'ends-are-independent',
  statement: "One trace's explicit end has no effect on the bars of the others in its group.",
  suites: [partialBins],
  async check({ figure }, build) {
    const reading = readBins(figure, build);
    const group = groupsIn(reading).find((one) => one.length > 1 && reading.firstWith('end', one));
    const owner = group && reading.firstWith('end', group);
    if (!owner) return undefined;
    const at = indexOf(owner);
    const data = figure.data.with(at, withValue(figure.data[at]!, `${owner.letter}bins.end`, null));
    const [[due], [drawn]] = [await build.play({ ...figure, data }), await build.play(figure)];
    return group
      .map(indexOf)
      .filter((other) => other !== at)
      .flatMap((other) =>
        compareValues(
          `bins of data[${other}]`,
          binsOf(drawnFor(due!, other)),
          binsOf(drawnFor(drawn!, other)),
        ),
      );
  },
};
