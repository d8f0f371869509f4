import { templatedTraces, traceSetting } from '../../../model/axis/settings.js';
import { defineRule } from '../shared/define.js';
import { mayShow } from '../shared/shown.js';

export const parcoordsColors = defineRule({
  name: 'parcoords-colors',
  description:
    'Reports `rgba()` colours on the lines of a `parcoords` trace. They were drawn black until plotly.js 1.48, so the figure is `changed`.',
  since: '1.48',
  sign: { name: /^type$/, when: (type) => type === 'parcoords', notIn: 'template' },
  example: {
    from: '1.41',
    figure: {
      data: [
        {
          type: 'parcoords',
          line: { color: 'rgba(255,0,0,1)' },
          dimensions: [{ values: [1, 4] }, { values: [3, 1] }],
        },
      ],
    },
  },
  apply(figure, context) {
    for (const trace of templatedTraces(figure)) {
      if (trace.type !== 'parcoords' || !mayShow(trace.own, figure)) continue;
      const color = traceSetting(trace, 'line.color').find(Boolean);
      const path = typeof color === 'string' ? 'line.color' : 'line.colorscale';
      if (!color || !/(rgb|hsl)a\(/.test(String(traceSetting(trace, path).find(Boolean)))) continue;
      context.differs({
        path: `data[${trace.index}].${path}`,
        message: `plotly.js ${context.from} drew these lines black, and ${context.to} draws them in their colours`,
        scope: {
          aspects: ['style', 'points'],
          traces: [trace.index],
          paths: ['line.color', 'line.colorscale'],
        },
      });
    }
  },
});
