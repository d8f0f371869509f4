import { asColumn } from '../../../figure/arrays.js';
import { isNumeric } from '../../../model/axis/numbers.js';
import { isSet, statedValue } from '../shared/stated.js';
import { defineCorrections } from '../shared/corrections.js';

export const histogramColors = defineCorrections(
  {
    name: 'histogram-colors',
    description:
      'Reports a histogram with a colour scale and no `cmin` and `cmax`. Its bars were black until plotly.js 3.1.1, so the figure is `changed`.',
    sign: { name: /^type$/, when: (type) => type === 'histogram', notIn: 'template' },
    example: {
      from: '2',
      figure: { data: [{ type: 'histogram', x: [1, 1, 2, 3], marker: { color: [1, 2, 3] } }] },
    },
  },
  [
    {
      since: '3.1.1',
      types: /^histogram$/,
      attribute: 'marker.color',
      affects(trace) {
        const colors = Array.from(asColumn(statedValue(trace, 'marker.color')) ?? []);
        const hasScale = colors.some(isNumeric) || statedValue(trace, 'marker.showscale') === true;
        return hasScale && !(isSet(trace, 'marker.cmin') && isSet(trace, 'marker.cmax'));
      },
      message:
        'a histogram found no range for its colour scale, and drew numbers black; they now have colours',
      aspects: ['style', 'text', 'legend'],
      paths: ['marker', 'colors', 'colorbar', 'legend.color'],
    },
  ],
);
