import { testCases } from '../support.js';

testCases('violin-single-value', [
  [
    'a bandwidth of 1 is what it had',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'violin', x: ['a', 'a', 'b', 'b'], y: [1, 4, 9, 5], bandwidth: 1 }],
    },
  ],
]);
