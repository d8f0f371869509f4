import type { CartesianAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { cleanNumber } from '../../../model/axis/numbers.js';
import { layoutSetting, traceColumn, visibilityOf } from '../../../model/axis/settings.js';
import { atLeast } from '../../../figure/version.js';
import { statedValue } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';

const DESCENDING = /^(total|sum|min|max|mean|median) descending$/;

export const categoryTies = defineRule({
  name: 'category-ties',
  description:
    "Reports categories of equal value under a `categoryorder` like `'total descending'`. They stood in the reverse of their order in the data; since plotly.js 2.27 they keep it, so the figure is `changed`.",
  since: '2.27',
  sign: { name: /^categoryorder$/, when: (order) => DESCENDING.test(String(order)) },
  example: {
    from: '1',
    figure: {
      data: [{ type: 'bar', x: ['ash', 'oak', 'yew'], y: [2, 5, 2] }],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  },
  needs: (_, { from }) => atLeast(from, '1.48'),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const axis of axes.cartesian.values()) {
      const descends = DESCENDING.test(String(axes.setting(axis, 'categoryorder')));
      if (!descends || axes.typeOf(axis) !== 'category') continue;
      const totals = totalsOn(axis, axes);
      // A category with a gap ties with every other, and normalised stacks are all as high.
      const areAllTied = totals.includes(NaN) || isNormalised(axis, axes);
      if (new Set(totals).size === totals.length && !areAllTied) continue;
      context.differs({
        path: `layout.${axis.path}.categoryorder`,
        message:
          'categories of equal value now stand in the opposite order; list them all in categoryarray to fix the order',
        scope: {
          aspects: ['axes', 'points', 'bins'],
          axes: [axis.id],
          traces: axes.tracesOn(axis).map(({ index }) => index),
        },
      });
    }
  },
});

function isNormalised(axis: CartesianAxis, axes: FigureAxes): boolean {
  const bars = axes.tracesOn(axis).filter(({ type }) => /^(bar|histogram)$/.test(type));
  const isBySum = /^(total|sum|mean)/.test(String(axes.setting(axis, 'categoryorder')));
  const hasNorm = layoutSetting(axes.figure, 'barnorm').some(Boolean);
  return hasNorm && (bars.length === 1 || (bars.length > 1 && isBySum));
}

/** Equal totals stand for a tie by any measure: most categories have one value, and then all agree. */
function totalsOn(axis: CartesianAxis, axes: FigureAxes): number[] {
  const totals = new Map<string, number>();
  for (const trace of axes.tracesOn(axis).filter((one) => visibilityOf(one) === true)) {
    const names = traceColumn(trace, axis.attribute, axes.release) ?? [];
    const values = traceColumn(trace, axis.attribute === 'x' ? 'y' : 'x', axes.release);
    const counts =
      trace.type === 'histogram' && (statedValue(trace, 'histfunc') ?? 'count') === 'count';
    for (const [row, name] of Array.from(names as ArrayLike<unknown>).entries()) {
      const value = counts ? 1 : cleanNumber(values?.[row]);
      if (name != null && (counts || values))
        totals.set(String(name), (totals.get(String(name)) ?? 0) + value);
    }
  }
  return [...totals.values()];
}
