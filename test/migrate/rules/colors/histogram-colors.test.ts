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
    "so is one that the template's diverging scale now replaces",
    {
      status: 'changed',
      data: [{ type: 'histogram', x: [1, 2], marker: { color: [-1, 2], cmin: -3, cmax: 3 } }],
      layout: { template: { layout: { colorscale: { diverging: 'Portland' } } } },
    },
  ],
  [
    'colours on a colour axis are declared',
    {
      status: 'changed',
      data: [{ type: 'histogram', x: [1, 2], marker: { color: [1, 6], coloraxis: 'coloraxis' } }],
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
