import { testCases } from '../support.js';

testCases('box-grouping', [
  [
    'boxes that share a position stay grouped',
    {
      from: '1.41',
      status: 'unchanged',
      data: [
        [1, 2],
        [2, 7],
      ].map((y) => ({ type: 'box', x: ['a', 'a'], y })),
      layout: { boxmode: 'group' },
    },
  ],
]);
