import { DAY } from '../../../model/axis/dates.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { toNumber } from '../../../model/axis/numbers.js';
import { forEachSite } from '../../walk/walk.js';
import { defineRule } from '../shared/define.js';
import { axisAt, reachOf } from '../shared/reach.js';
import { settingAt } from '../shared/stated.js';

const WEEK = 7 * DAY;
const OLD_FIRST_TICK = '2000-01-01';

export const weekTicks = defineRule({
  name: 'week-ticks',
  description:
    'Sets `tick0` on a date axis whose `dtick` is a number of weeks. Its ticks fell on Saturdays, and since plotly.js 1.56 fall on Sundays. In another calendar the figure is `changed`.',
  since: '1.56',
  sign: { name: /^dtick$/, when: isWeeks, notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [{ x: ['2018-09-25', '2018-10-16'], y: [1, 3] }],
      layout: { xaxis: { dtick: WEEK } },
    },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachSite(figure, (site) => {
      const axis = axisAt(site);
      if (!axis || site.position.via || !isWeeks(site.get('dtick'))) return;
      const setting = (key: string): unknown => settingAt(site, key, axes);
      // A call that sets `dtick` switches to it, whatever the mode was.
      const mode = site.isArgument ? site.get('tickmode') : setting('tickmode');
      const isStepped = mode ? mode === 'linear' : site.isArgument || !setting('tickvals');
      if (!isStepped || setting('tick0') != null) return;
      if ((site.get('type') ?? axes.typeOf(axis)) !== 'date') return;
      if (axes.calendarOf(axis) !== 'gregorian') {
        return context.differs({
          path: site.pathOf('dtick'),
          message: 'weekly ticks now fall on Sundays; set tick0 to the date of one that you want',
          scope: { aspects: ['axes'], paths: ['ticks'], ...reachOf(site, figure) },
        });
      }
      site.set('tick0', OLD_FIRST_TICK);
      context.edited(site.pathOf('tick0'), 'set to a Saturday, on which these ticks fell');
    });
  },
});

function isWeeks(step: unknown): boolean {
  return toNumber(step) > 0 && toNumber(step) % WEEK === 0;
}
