import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import type { Letter, TemplatedTrace } from '../../../model/axis/settings.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { mayShow } from '../shared/shown.js';
import { statedValue } from '../shared/stated.js';
import { CARTESIAN_AXES, updatesOf } from '../shared/updates.js';

export const periods = defineRule({
  name: 'periods',
  description:
    'Removes an `xperiod` or `yperiod` on an axis that has no dates, such as one of years written as numbers. It was ignored there, and since plotly.js 2.3 the plot throws. Where a control switches the axis to or from dates, the figure is `changed`.',
  since: '2.3',
  sign: { name: /^[xy]period$/ },
  example: {
    from: '1',
    figure: { data: [{ type: 'bar', x: [2019, 2020], y: [1, 3], xperiod: 'M12' }] },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const retypings = updatesOf(figure, CARTESIAN_AXES, ['type']);
    for (const trace of axes.traces.filter(({ own }) => mayShow(own, figure))) {
      for (const letter of lettersWithPeriods(trace)) {
        const [name, axis] = [`${letter}period`, cartesianAxisOf(trace, letter)];
        if (!statedValue(trace, name)) continue;
        const retyping = retypings.find(
          (site) =>
            site.is('layout', axis.path) &&
            (site.get('type') === 'date') !== (axes.typeOf(axis) === 'date'),
        );
        if (retyping) {
          context.differs({
            path: retyping.pathOf('type'),
            message: `this switches an axis to or from dates, and without dates the ${name} of data[${trace.index}] now throws; let the control set that too`,
            scope: { aspects: ['error'], traces: [trace.index] },
          });
          continue;
        }
        if (!axes.isSettled(axis) || axes.typeOf(axis) === 'date') continue;
        delete trace.own[name];
        // The template's period must not show through.
        if (statedValue(trace, name)) trace.own[name] = 0;
        context.edited(
          `data[${trace.index}].${name}`,
          `switched off: it was ignored on a ${axes.typeOf(axis)} axis, and now throws`,
        );
      }
    }
  },
});

/** A bar has a period only across its length. Other types of trace still ignore one off dates. */
function lettersWithPeriods(trace: TemplatedTrace): Letter[] {
  if (trace.type === 'scatter') return ['x', 'y'];
  return /^(bar|waterfall|funnel)$/.test(trace.type) ? [positionLetterOf(trace)] : [];
}
