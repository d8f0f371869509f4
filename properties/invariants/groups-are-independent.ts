import { binsOf, compareValues, drawnFor } from '../compare.js';
import { groupsIn, indexOf, readBins } from '../steps.js';
import { linkedGroups } from '../suites/groups.js';
import type { Invariant } from '../types.js';

export const groupsAreIndependent: Invariant = {
  name: 'groups-are-independent',
  statement:
    'Histograms that are overlaid, or on other subplots, and that nothing else joins have no effect on each other.',
  suites: [linkedGroups],
  async check({ figure }, build) {
    const reading = readBins(figure, build);
    const [group, ...others] = groupsIn(reading);
    if (!group || others.length === 0 || reading.isSingleValue(group)) return undefined;
    const kept = group.map(indexOf).sort((a, b) => a - b);
    // On other axes, taking traces out would renumber categories or change the type.
    if (reading.members().some(({ axis }) => axis.type !== 'linear')) return undefined;
    const [alone] = await build.play({ ...figure, data: kept.map((at) => figure.data[at]!) });
    const [together] = await build.play(figure);
    return kept.flatMap((at, place) =>
      compareValues(
        `bins of data[${at}]`,
        binsOf(drawnFor(alone!, place)),
        binsOf(drawnFor(together!, at)),
      ),
    );
  },
};
