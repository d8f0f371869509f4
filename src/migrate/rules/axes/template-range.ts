import { getPath } from '../../../figure/path.js';
import { axesOf, isCartesian } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';
import { setInLayout } from '../shared/subplots.js';

export const templateRange = defineRule({
  name: 'template-range',
  description:
    "Sets `autorange: true` on an axis whose only `range` is the template's. That range was ignored until plotly.js 2.26, which obeys it and cuts off the data beyond it.",
  since: '2.26',
  sign: { name: /^range$/ },
  example: {
    from: '1',
    figure: {
      data: [{ type: 'bar', y: [40, 131] }],
      layout: { template: { layout: { yaxis: { range: [0, 100] } } } },
    },
  },
  needs: ({ layout }) => getPath(layout, 'template.layout') !== undefined,
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const radial = axes.traces.flatMap(axesOf).filter(({ attribute }) => attribute === 'r');
    for (const axis of [...axes.cartesian.values(), ...radial]) {
      const isOwn = getPath(figure.layout, `${axis.path}.range`) != null;
      // A range with one end is left to `open-range`.
      const range = axes.setting(axis, 'range');
      const hasEnds = Array.isArray(range) && !range.includes(null);
      if (isOwn || !hasEnds || axes.setting(axis, 'autorange') != null) continue;
      if (axis.id && !axes.ownTraces(axis).some(isCartesian)) continue;
      setInLayout(figure, `${axis.path}.autorange`, true);
      context.edited(
        `layout.${axis.path}.autorange`,
        "set to true: the template's range was ignored",
      );
    }
  },
});
