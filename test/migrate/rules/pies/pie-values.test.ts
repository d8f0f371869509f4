import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('pie-values', [
  [
    'a pie without a slice is declared, with the colour that it leaves to the next trace',
    { from: '1.41', status: 'changed', data: [{ type: 'pie', values: [0] }, line] },
  ],
  [
    'so is the empty legend of one with only negative values',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'pie', labels: ['a', 'b'], values: [-2, -7] }],
    },
  ],
]);
