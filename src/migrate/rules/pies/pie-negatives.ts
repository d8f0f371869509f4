import { defineRule } from '../shared/define.js';
import { numbersIn } from '../shared/numbers.js';
import { reachOf } from '../shared/reach.js';
import { mayShow } from '../shared/shown.js';
import { forEachSite } from '../../walk/walk.js';

export const pieNegatives = defineRule({
  name: 'pie-negatives',
  description:
    'Reports a pie with a negative value. Such values were skipped; plotly.js 2.8 subtracts them from their slice and from the total, so the figure is `changed`.',
  since: '2.8',
  sign: {
    name: /^type$/,
    when: (type) => type === 'pie' || type === 'funnelarea',
    notIn: 'template',
  },
  example: {
    from: '1',
    figure: { data: [{ type: 'pie', labels: ['a', 'b', 'a'], values: [5, 3, -2] }] },
  },
  apply(figure, context) {
    forEachSite(figure, (site) => {
      if (!site.is('trace') || !site.isOf(/^(pie|funnelarea)$/)) return;
      if (!site.position.traces.some((trace) => mayShow(trace, figure))) return;
      if (!numbersIn(site.values('values')).some((value) => value < 0)) return;
      context.differs({
        path: site.pathOf('values'),
        message:
          'negative values were skipped, and are now subtracted from their slice and from the total; remove them to keep the old slices',
        scope: { aspects: ['points', 'traces', 'text', 'hover'], ...reachOf(site, figure) },
      });
    });
  },
});
