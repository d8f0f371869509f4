import { fromEach } from '../parts.js';
import { testCases } from '../support.js';

testCases('bardir', [
  ...fromEach('bardir turns the data, bins and error bars', {
    data: [
      {
        type: 'bar',
        bardir: 'h',
        x: [1, 2],
        y: [3, 4],
        error_y: { value: 9, color: 'red', opacity: 0.5 },
        error_x: { value: 5 },
      },
      { type: 'bar', bardir: 'v', y: [3, 4], xaxis: 'x2', error_y: { value: 9, opacity: 0.2 } },
    ],
  }),
  [
    'bardir turns a histogram',
    {
      data: [
        { type: 'histogram', bardir: 'h', x: [1, 2, 2, 9], xbins: { start: 0, end: 10, size: 5 } },
      ],
    },
  ],
]);
