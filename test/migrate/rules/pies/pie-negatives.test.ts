import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('pie-negatives', [
  [
    'a lone negative value, which now shrinks the total, is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'pie', labels: ['a', 'b'], values: [-1, 3] }],
    },
  ],
  [
    'a hidden pie with negative values needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [line, { type: 'pie', labels: ['a', 'a'], values: [5, -2], visible: false }],
    },
  ],
]);
