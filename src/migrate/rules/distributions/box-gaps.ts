import { cartesianAxisOf } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { coordinateReader } from '../../../model/axis/coordinates.js';
import { traceColumn } from '../../../model/axis/settings.js';
import { EDGE_SLACK } from '../../../model/bins/edges.js';
import { positionLetterOf } from '../shared/bars.js';
import { defineRule } from '../shared/define.js';
import { mayShow } from '../shared/shown.js';

export const boxGaps = defineRule({
  name: 'box-gaps',
  description:
    'Reports boxes or violins that stand days apart and have a gap among their positions. The last one was left out; now it shows, so the figure is `changed`.',
  since: '1.54',
  sign: { name: /^type$/, when: (type) => type === 'box' || type === 'violin', notIn: 'template' },
  example: {
    from: '1.41',
    figure: { data: [{ type: 'box', x: ['2020-01-01', null, '2020-03-01'], y: [2, 1, 3] }] },
  },
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    for (const trace of axes.traces) {
      if (!/^(box|violin)$/.test(trace.type) || !mayShow(trace.own, figure)) continue;
      const letter = positionLetterOf(trace);
      const read = coordinateReader(axes.typeOf(cartesianAxisOf(trace, letter)), {
        version: context.from,
      });
      const column = Array.from(traceColumn(trace, letter, context.from) ?? [], (one) => read(one));
      const positions = [...new Set(column)].filter((one) => !Number.isNaN(one));
      if (!column.includes(NaN) || positions.length < 2) continue;
      // A gap left the last box one unit of room, and the allowance for rounding could be more.
      const span = positions.sort((a, b) => a - b).at(-1)! - positions[0]!;
      if ((span / positions.length) * EDGE_SLACK < 0.5) continue;
      context.differs({
        path: `data[${trace.index}].${letter}`,
        message: `a gap among these positions made plotly.js ${context.from} leave out the last ${trace.type}; now it shows`,
        scope: { aspects: ['points', 'traces'], traces: [trace.index] },
      });
    }
  },
});
