import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('pie-negatives', [
  [
    'a hidden pie with negative values needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [line, { type: 'pie', labels: ['a', 'a'], values: [5, -2], visible: false }],
    },
  ],
]);
