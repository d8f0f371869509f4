import { groupBy } from '../../../figure/collections.js';
import { getOwn } from '../../../figure/path.js';
import { atLeast } from '../../../figure/version.js';
import type { CartesianAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';

export const matchedRanges = defineRule({
  name: 'matched-ranges',
  description:
    'Reports axes that match each other and have no `range`, after others that have one. Until plotly.js 4.3.1 they ignored their data and ran from -1 to 4 or 6, so the figure is `changed`.',
  since: '4.3.1',

  sign: { name: /^matches$/ },
  example: {
    from: '2',
    figure: {
      data: [{ y: [10, 30] }, { y: [20, 10], xaxis: 'x2', yaxis: 'y2' }],
      layout: {
        grid: { rows: 1, columns: 2, pattern: 'independent' },
        xaxis: { range: [0, 9] },
        xaxis2: { matches: 'x' },
        yaxis2: { matches: 'y' },
      },
    },
  },
  needs: (figure, { from }) =>
    atLeast(from, '1.58.1') && stuckFamiliesOf(new FigureAxes(figure, from)).length > 0,
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const family of stuckFamiliesOf(axes)) {
      context.differs({
        path: `layout.${family[0]!.path}`,
        message:
          'these matching axes ignored their data, since other matching axes have a range; they now fit it',
        scope: {
          aspects: ['axes', 'text', 'hover'],
          axes: family.map(({ id }) => id),
          traces: family.flatMap((axis) => axes.ownTraces(axis).map(({ index }) => index)),
        },
      });
    }
  },
});

/** Families are taken in the order of their first `matches`, x axes first. */
function stuckFamiliesOf(axes: FigureAxes): CartesianAxis[][] {
  const all = [...axes.cartesian.values()].sort((a, b) =>
    a.id.localeCompare(b.id, 'en', { numeric: true }),
  );
  const members = groupBy(all, (axis) => axes.familyOf(axis));
  const names = new Set(
    all.filter((axis) => axes.setting(axis, 'matches')).map((axis) => axes.familyOf(axis)),
  );
  const families = [...names].map((name) => members.get(name)!);
  const hasRange = (family: CartesianAxis[]): boolean =>
    family.some((axis) => [0, 1].every((end) => getOwn(axes.setting(axis, 'range'), end) != null));
  const first = families.findIndex(hasRange);
  return families
    .slice(first < 0 ? Infinity : first)
    .filter(
      (family) =>
        !hasRange(family) && family.every((axis) => axes.setting(axis, 'autorange') == null),
    );
}
