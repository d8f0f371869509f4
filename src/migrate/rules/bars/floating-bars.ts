import { asColumn } from '../../../figure/arrays.js';
import type { CartesianAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { cleanNumber } from '../../../model/axis/numbers.js';
import { traceColumn, visibilityOf, type TemplatedTrace } from '../../../model/axis/settings.js';
import { fixedRangeOf } from '../shared/axis-values.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { extentOf } from '../shared/numbers.js';
import { statedValue } from '../shared/stated.js';
import { setInLayout } from '../shared/subplots.js';

export const floatingBars = defineRule({
  name: 'floating-bars',
  description:
    "Sets `rangemode: 'tozero'` on an axis whose bars all have a `base` away from zero. It reached zero until plotly.js 1.44, which zooms in on the bars.",
  since: '1.44',
  sign: { name: /^base$/, notIn: 'layout' },
  example: { from: '1.41', figure: { data: [{ type: 'bar', y: [2, 7, 4], base: 2020 }] } },
  needs: (figure, { from }) => axesOfFloatingBars(new FigureAxes(figure, from)).length > 0,
  apply(figure, context) {
    for (const { path } of axesOfFloatingBars(new FigureAxes(figure, context.from))) {
      setInLayout(figure, `${path}.rangemode`, 'tozero');
      context.edited(
        `layout.${path}.rangemode`,
        "set to 'tozero', as the bars made the axis reach zero",
      );
    }
  },
});

function axesOfFloatingBars(axes: FigureAxes): CartesianAxis[] {
  return [...axes.cartesian.values()].filter((axis) => {
    const bars = axes
      .ownTraces(axis)
      .filter((trace) => /^(bar|histogram)$/.test(trace.type) && visibilityOf(trace) === true)
      .filter((trace) => positionLetterOf(trace) !== axis.attribute);
    if (axes.typeOf(axis) !== 'linear' || fixedRangeOf(axis, axes)) return false;
    const mode = axes.setting(axis, 'rangemode');
    const [min, max] = extentOf(bars.flatMap((trace) => endsOf(trace, axis, axes)));
    return min <= max && mode !== 'tozero' && (min > 0 || (max < 0 && mode !== 'nonnegative'));
  });
}

function endsOf(trace: TemplatedTrace, { attribute }: CartesianAxis, axes: FigureAxes): number[] {
  const base = trace.type === 'bar' ? statedValue(trace, 'base') : undefined;
  if (base === undefined) return [0];
  const bases = asColumn(base);
  return Array.from<unknown>(traceColumn(trace, attribute, axes.release) ?? []).flatMap(
    (length, row) => {
      const start = cleanNumber(bases ? bases[row] : base) || 0;
      return [start, start + cleanNumber(length)];
    },
  );
}
