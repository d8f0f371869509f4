import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('array-ticks', [
  [
    'a date axis is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ x: ['2020-01-01', '2020-12-01'], y: [1, 2] }],
      layout: { xaxis: { tickmode: 'array', tickvals: ['2020-05-01'], ticktext: ['May Day'] } },
    },
  ],
  [
    'a log axis without the mode read its tickvals',
    {
      from: '1.41',
      status: 'unchanged',
      data: [line],
      layout: { yaxis: { type: 'log', tickvals: [2], ticktext: ['two'] } },
    },
  ],
]);
