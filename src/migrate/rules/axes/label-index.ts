import { atLeast } from '../../../figure/version.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';
import { numbersIn } from '../shared/numbers.js';
import { listedTicks } from '../shared/ticks.js';

export const labelIndex = defineRule({
  name: 'label-index',
  description:
    'Reports a `ticklabelindex` on an axis that shows no minor ticks. The labels stayed at the major ticks until plotly.js 3.6, which moves them to unseen minor ones, so the figure is `changed`.',
  since: '3.6',
  sign: { name: /^ticklabelindex$/ },
  example: {
    from: '2',
    figure: { data: [{ y: [14, 31, 22] }], layout: { xaxis: { dtick: 1, ticklabelindex: 1 } } },
  },
  needs: (_, { from }) => atLeast(from, '2.34'),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const axis of axes.cartesian.values()) {
      const setting = (key: string): unknown => axes.setting(axis, key);
      const isMoved = numbersIn(setting('ticklabelindex')).some(Boolean) && !listedTicks(setting);
      const showsMinor = setting('minor.ticks') || setting('minor.showgrid');
      if (!isMoved || showsMinor || !/^(linear|date)$/.test(axes.typeOf(axis))) continue;
      context.differs({
        path: `layout.${axis.path}.ticklabelindex`,
        message:
          'without minor ticks to show, the labels stayed at the major ticks, and now move off them; remove this to keep them there',
        scope: { aspects: ['axes'], paths: ['ticks'], axes: [axis.id] },
      });
    }
  },
});
