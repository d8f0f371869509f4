import { atLeast, LATEST } from '../../../../figure/version.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import { defineRule } from '../../shared/define.js';
import { setInLayout } from '../../shared/subplots.js';
import { familiesOf, heldBy } from './families.js';

export const matchedRanges = defineRule({
  name: 'matched-ranges',
  description:
    'States `autorange` on axes that match each other, where only a follower has a `range`: plotly.js 4.3.1 obeys it, and most releases before ignored it. Also reports such axes without any range, after others that have one. Until 4.3.1 they ignored their data and ran from -1 to 4 or 6, so the figure is `changed`.',
  since: ['1.58', '2.26', '4.3.1'],
  sign: { name: /^matches$/ },
  example: {
    from: '2',
    figure: {
      data: [{ y: [10, 30] }, { y: [20, 10], xaxis: 'x2', yaxis: 'y2' }],
      layout: {
        grid: { rows: 1, columns: 2, pattern: 'independent' },
        yaxis2: { matches: 'y', range: [0, 25] },
      },
    },
  },
  needs: (figure, { from }) =>
    atLeast(from, '1.45') &&
    familiesOf(new FigureAxes(figure, from)).some(({ ranged }) => ranged.length > 0),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const families = familiesOf(axes);
    const was = heldBy(context.from, families);
    // A later run that has to guess the source takes the result for a figure of 2.
    const readers = [context.to, LATEST['2']].map((release) => heldBy(release, families));
    for (const [at, { base, members, ranged, isUndecided }] of families.entries()) {
      if (!isUndecided || readers.every((is) => is[at] === was[at])) continue;
      if (was[at] && ranged.length === 0) {
        context.differs({
          path: `layout.${base.path}`,
          message:
            'these matching axes ignored their data, since other matching axes have a range; they now fit it',
          scope: {
            aspects: ['axes', 'text', 'hover'],
            axes: members.map(({ id }) => id),
            traces: members.flatMap((axis) => axes.ownTraces(axis).map(({ index }) => index)),
          },
        });
        continue;
      }
      setInLayout(figure, `${base.path}.autorange`, !was[at]);
      context.edited(
        `layout.${base.path}.autorange`,
        was[at]
          ? 'set to false: the range of an axis that matches this one was obeyed'
          : 'set to true: these matching axes followed their data',
      );
    }
  },
});
