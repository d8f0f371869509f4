import { testCases } from '../support.js';

testCases('splom-axes', [
  [
    'a splom with a diagonal keeps its axes by itself',
    {
      from: '1.41',
      status: 'unchanged',
      data: [
        {
          type: 'splom',
          showupperhalf: false,
          dimensions: [{ values: [1, 2] }, { values: [5, 90] }],
        },
      ],
      layout: { yaxis: { type: 'log' } },
    },
  ],
]);
