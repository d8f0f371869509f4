import { testCases } from '../support.js';

const layout = { xaxis: { categoryorder: 'total descending' } };

testCases('category-ties', [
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
