import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';
import { axisAt, reachOf } from '../shared/reach.js';
import { forEachSite } from '../../walk/walk.js';

export const arrayTicks = defineRule({
  name: 'array-ticks',
  description:
    "Reports `tickmode: 'array'` on a log or date axis. Until plotly.js 1.54.2 such an axis ignored its `tickvals` and `ticktext`; they now show, so the figure is `changed`.",
  since: '1.54.2',
  sign: { name: /^tickmode$/, when: (mode) => mode === 'array' },
  example: {
    from: '1.41',
    figure: {
      data: [{ x: [10, 100], y: [1, 3] }],
      layout: {
        xaxis: { type: 'log', tickmode: 'array', tickvals: [10, 100], ticktext: ['few', 'many'] },
      },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachSite(figure, (site) => {
      const axis = axisAt(site);
      if (!axis || site.get('tickmode') !== 'array') return;
      const setting = (key: string): unknown => site.get(key) ?? axes.setting(axis, key);
      const type = site.get('type') ?? axes.typeOf(axis);
      if ((type !== 'log' && type !== 'date') || !setting('tickvals')) return;
      context.differs({
        path: site.pathOf('tickmode'),
        message: `plotly.js ${context.from} chose its own ticks on this ${type} axis, and ${context.to} shows tickvals; set tickmode to 'auto' for the old ticks`,
        scope: {
          aspects: ['axes', 'layout', 'hover'],
          paths: ['ticks', 'hover', `${axis.path}.tickmode`],
          ...reachOf(site, figure),
        },
      });
    });
  },
});
