import { testCases } from '../support.js';

testCases('histogram-colors', [
  [
    'an automatic scale between stated ends is declared',
    {
      status: 'changed',
      data: [
        { type: 'histogram', x: [1, 1, 2, 3], marker: { color: [1, 2, 3], cmin: 1, cmax: 3 } },
      ],
    },
  ],

  [
    'a stated range gave colours',
    {
      from: '2',
      status: 'unchanged',
      data: [
        {
          type: 'histogram',
          x: [1, 1, 2, 3],
          marker: { color: [1, 2, 3], cmin: 0, cmax: 3, colorscale: 'Viridis' },
        },
      ],
    },
  ],
  [
    'a colour bar without colours is declared',
    {
      from: '2',
      status: 'changed',
      data: [{ type: 'histogram', x: [1, 1, 2, 3], marker: { showscale: true } }],
    },
  ],
]);
