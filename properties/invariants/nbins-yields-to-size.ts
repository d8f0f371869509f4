import { withValue } from '../../src/figure/edit.js';
import { compareDrawn } from '../compare.js';
import { groupsIn, indexOf, readBins } from '../steps.js';
import { partialBins } from '../suites/groups.js';
import type { Invariant } from '../types.js';

export const nbinsYieldsToSize: Invariant = {
  name: 'nbins-yields-to-size',
  statement: 'nbinsx has no effect when any trace of the group has an explicit size.',
  suites: [partialBins],
  async check({ figure }, build) {
    const reading = readBins(figure, build);
    const data = figure.data.slice();
    for (const group of groupsIn(reading).filter((one) => reading.firstWith('size', one))) {
      for (const member of group) {
        const [at, path] = [indexOf(member), `nbins${member.letter}`];
        if (data[at]![path] !== undefined) data[at] = withValue(data[at]!, path, null);
      }
    }
    if (data.every((trace, at) => trace === figure.data[at])) return undefined;
    const [[due], [drawn]] = [await build.play({ ...figure, data }), await build.play(figure)];
    return compareDrawn(due!.drawing, drawn!.drawing);
  },
};
