import type { AxisType } from '../../../model/axis/detect.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { defineRule } from '../shared/define.js';
import { numbersIn } from '../shared/numbers.js';
import { axisAt, reachOf } from '../shared/reach.js';
import { forEachSite } from '../../walk/walk.js';

export const openRange = defineRule({
  name: 'open-range',
  description:
    'Removes an axis `range` with one end `null`. It was ignored until plotly.js 2.26, which obeys the other end and cuts off the data beyond it. A negative end turned the axis round, which is kept.',
  since: '2.26',
  sign: { name: /^range$/, when: isOpen },
  example: {
    from: '1',
    figure: { data: [{ type: 'bar', y: [40, 131] }], layout: { yaxis: { range: [null, 100] } } },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    forEachSite(figure, (site) => {
      const axis = axisAt(site);
      if (!axis || !isOpen(site.get('range'))) return;
      const path = site.pathOf('range');
      const autorange =
        site.get('autorange') ?? (site.isArgument ? false : axes.setting(axis, 'autorange'));
      // These are newer than the source release, and taken as meant.
      if (/^(min|max)/.test(String(autorange))) return;
      const wasTurned = autorange !== 'reversed' && turns(site.get('range'), axes.typeOf(axis));
      if (autorange === true && !wasTurned) return;
      if (autorange === false || (site.position.medium === 'frame' && !autorange)) {
        return context.differs({
          path,
          message: `plotly.js ${context.from} threw on a range with one end, or made up the other; give both ends`,
          scope: {
            aspects: ['axes', 'error', 'style', 'text', 'hover', 'points'],
            // Other points come into view.
            paths: ['range', 'ticks', 'error', 'colors', 'texts', 'hover', 'shown'],
            ...reachOf(site, figure),
          },
        });
      }
      site.remove('range');
      if (wasTurned && !site.position.via) {
        site.set('autorange', 'reversed');
        return context.edited(path, "replaced by autorange: 'reversed', which is all that it did");
      }
      // The template's range must not show through.
      if (!autorange && axes.setting(axis, 'range') && !site.position.via)
        site.set('autorange', true);
      context.edited(path, 'removed: a range with one end was ignored');
    });
  },
});

/** The missing end was first taken as a tenth or ten times the other, which gave the direction. */
function turns(range: unknown, type: AxisType): boolean {
  return type !== 'date' && numbersIn(range).some((end) => end < 0);
}

function isOpen(range: unknown): boolean {
  return Array.isArray(range) && range.length === 2 && (range[0] === null) !== (range[1] === null);
}
