import { testCases } from '../support.js';

const layout = { xaxis: { categoryorder: 'total descending' } };

testCases('category-ties', [
  [
    'normalised stacks all tie',
    {
      from: '1',
      status: 'changed',
      data: [
        { type: 'bar', x: ['a', 'b', 'c'], y: [1, 3, 6] },
        { type: 'bar', x: ['a', 'b', 'c'], y: [1, 1, 2] },
      ],
      layout: {
        hovermode: 'closest',
        barmode: 'stack',
        barnorm: 'percent',
        xaxis: { categoryorder: 'total descending' },
      },
    },
  ],

  [
    'equal counts are declared',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'histogram', x: ['a', 'b', 'b', 'c'] }],
      layout,
    },
  ],
  [
    'distinct totals need nothing',
    {
      from: '1',
      status: 'unchanged',
      data: [{ type: 'bar', x: ['a', 'b', 'a'], y: [2, 2, 1] }],
      layout,
    },
  ],
]);
