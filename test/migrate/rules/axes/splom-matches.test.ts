import { testCases } from '../support.js';

testCases('splom-matches', [
  [
    'a dimension that asks to match is left alone',
    {
      from: '3',
      status: 'unchanged',
      data: [
        {
          type: 'splom',
          dimensions: [
            [1, 2],
            [5, 9],
          ].map((values) => ({ values, axis: { matches: true } })),
        },
      ],
    },
  ],
]);
