import { testCases } from '../support.js';

const layout = { xaxis: { categoryorder: 'total descending' } };

testCases('category-ties', [
  [
    'normalised stacks all tie',
    {
      from: '1',
      status: 'changed',
      data: [
        { type: 'bar', x: ['a', 'b', 'c'], y: [1, 3, 6] },
        { type: 'bar', x: ['a', 'b', 'c'], y: [1, 1, 2] },
      ],
      layout: {
        hovermode: 'closest',
        barmode: 'stack',
        barnorm: 'percent',
        xaxis: { categoryorder: 'total descending' },
      },
    },
  ],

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
  [
    'boxes with one median are declared',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'box', x: [...'aaabbb'], y: [1, 3, 4, 2, 3, 9] }],
      layout: { xaxis: { categoryorder: 'median descending' } },
    },
  ],
  [
    'boxes with one total and other medians need nothing',
    {
      from: '1',
      status: 'unchanged',
      data: [{ type: 'box', x: [...'aaabbb'], y: [1, 2, 9, 3, 4, 5] }],
      layout: { xaxis: { categoryorder: 'median descending' } },
    },
  ],
  [
    'columns of a heatmap with one total are declared',
    {
      from: '1',
      status: 'changed',
      data: [
        {
          type: 'heatmap',
          x: ['a', 'b'],
          z: [
            [1, 2],
            [4, 3],
          ],
        },
      ],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  ],
  [
    'the angles of a polar line all tie',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'scatterpolar', theta: [...'abc'], r: [1, 3, 2] }],
      layout: { polar: { angularaxis: { categoryorder: 'total descending' } } },
    },
  ],
]);
