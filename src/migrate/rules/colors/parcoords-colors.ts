import { defineCorrections } from '../shared/corrections.js';
import { statedValue } from '../shared/stated.js';

export const parcoordsColors = defineCorrections(
  {
    name: 'parcoords-colors',
    description:
      'Reports `rgba()` colours on the lines of a `parcoords` trace. They were drawn black until plotly.js 1.48, so the figure is `changed`.',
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
  },
  [
    {
      since: '1.48',
      types: /^parcoords$/,
      attribute: 'line',
      affects(trace) {
        const color = statedValue(trace, 'line.color');
        const colors = typeof color === 'object' ? statedValue(trace, 'line.colorscale') : color;
        return /(rgb|hsl)a\(/.test(String(colors));
      },
      message: 'lines in rgba() colours were drawn black; they now have their colours',
      aspects: ['style'],
      paths: ['line.color', 'line.colorscale'],
    },
  ],
);
