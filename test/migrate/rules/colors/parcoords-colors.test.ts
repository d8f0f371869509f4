import { testCases } from '../support.js';

testCases('parcoords-colors', [
  [
    'a scale of rgba() colours is declared',
    {
      from: '1.41',
      status: 'changed',
      unseen: true,
      data: [
        {
          type: 'parcoords',
          line: {
            color: [0, 1],
            colorscale: [
              [0, 'rgba(255,0,0,1)'],
              [1, 'rgba(0,0,255,1)'],
            ],
          },
          dimensions: [{ values: [1, 4] }, { values: [3, 1] }],
        },
      ],
    },
  ],
  [
    'a scale of rgb() colours needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [
        {
          type: 'parcoords',
          line: {
            color: [0, 1],
            colorscale: [
              [0, 'rgb(255,0,0)'],
              [1, 'rgb(0,0,255)'],
            ],
          },
          dimensions: [{ values: [1, 4] }, { values: [3, 1] }],
        },
      ],
    },
  ],
]);
