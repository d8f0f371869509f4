import { parseDate } from '../../../model/axis/dates.js';
import { layoutSetting, templatedTraces } from '../../../model/axis/settings.js';
import { calendarAsOf } from '../../../model/axis/world-calendars.js';
import { asColumn } from '../../../figure/arrays.js';
import type { RuleContext } from '../../types.js';
import { defineRule } from '../shared/define.js';
import { reachOf, tracesAt } from '../shared/reach.js';
import { statedValue } from '../shared/stated.js';
import { forEachSite } from '../../walk/walk.js';

const isPersian = (name: unknown): name is string => name === 'persian' || name === 'jalali';

export const persianCalendar = defineRule({
  name: 'persian-calendar',
  description:
    'Reports Persian dates that move by a day, as plotly.js 3.0.2 corrected the leap years of that calendar. The figure is `changed`.',
  since: '3.0.2',
  sign: { name: /^[xyz]?calendar$/, when: isPersian },
  example: {
    from: '2',
    figure: { data: [{ x: ['1404-01-01', '1404-01-02'], y: [1, 2], xcalendar: 'persian' }] },
  },
  apply(figure, context) {
    const traces = templatedTraces(figure);
    forEachSite(figure, (site) => {
      // The rule for bins reports histograms, with their bars.
      if (!site.is('trace') || site.isOf(/^histogram/)) return;
      for (const letter of ['x', 'y', 'z']) {
        const key = `${letter}calendar`;
        const beneath = tracesAt(site, figure).map((index) => statedValue(traces[index]!, key));
        const offered = [...site.values(key), ...beneath];
        const calendar = [...offered, ...layoutSetting(figure, 'calendar')].find(Boolean);
        const dates = site.values(letter).flatMap((column) => Array.from(asColumn(column) ?? []));
        if (!isPersian(calendar) || !dates.some((date) => moves(date, calendar, context))) continue;
        context.differs({
          path: site.pathOf(letter),
          message:
            'some of these Persian dates now fall a day apart from where they did, against other calendars; the new days are the right ones',
          scope: { aspects: ['points'], paths: [`marks.${letter}`], ...reachOf(site, figure) },
        });
      }
    });
  },
});

function moves(date: unknown, calendar: string, { from, to }: RuleContext): boolean {
  const [was, is] = [from, to].map((release) =>
    parseDate(date, calendarAsOf(calendar, release), release),
  );
  return !Object.is(was, is);
}
