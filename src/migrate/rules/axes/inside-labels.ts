import { hasControls } from '../../../figure/controls.js';
import { atLeast } from '../../../figure/version.js';
import type { SubplotAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { fixedRangeOf, valuesOnAxis } from '../shared/axis-values.js';
import { defineRule } from '../shared/define.js';
import { extentOf, numbersIn } from '../shared/numbers.js';
import { listedTicks } from '../shared/ticks.js';
import { setInLayout } from '../shared/subplots.js';

export const insideLabels = defineRule({
  name: 'inside-labels',
  description:
    "Sets `ticklabelposition: 'outside'` on an axis with empty `tickvals`. Since plotly.js 2 the plot throws if labels are to stand inside and no tick shows. Where the listed ticks only lie beyond the data, the figure is `changed`.",
  since: '2',
  sign: { name: /^ticklabelposition$/ },
  example: {
    from: '1',
    figure: {
      data: [{ y: [14, 31, 22] }],
      layout: { yaxis: { ticklabelposition: 'inside', tickvals: [] } },
    },
  },
  needs: (_, { from }) => atLeast(from, '1.58'),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const axis of axes.cartesian.values()) {
      const setting = (key: string): unknown => axes.setting(axis, key);
      const ticks = listedTicks(setting);
      if (!ticks || !String(setting('ticklabelposition')).includes('inside')) continue;
      const path = `layout.${axis.path}.ticklabelposition`;
      if (ticks.length === 0 && !hasControls(figure)) {
        setInLayout(figure, `${axis.path}.ticklabelposition`, 'outside');
        context.edited(path, "set to 'outside': with no tick to show, the plot would throw");
      } else if (ticks.length === 0 || liesBeyondData(numbersIn(ticks), axis, axes)) {
        context.differs({
          path,
          message: `plotly.js ${context.to} throws if labels are to stand inside and no listed tick is in view; list a tick within the data`,
          scope: { aspects: ['error'], axes: [axis.id] },
        });
      }
    }
  },
});

function liesBeyondData(ticks: number[], axis: SubplotAxis, axes: FigureAxes): boolean {
  if (axes.typeOf(axis) !== 'linear') return false;
  const [min, max] = extentOf(fixedRangeOf(axis, axes) ?? valuesOnAxis(axis, axes).values);
  return min <= max && !ticks.some((tick) => tick >= min && tick <= max);
}
