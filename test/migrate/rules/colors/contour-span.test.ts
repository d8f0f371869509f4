import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

const contour = {
  type: 'contour',
  z: [
    [0, 4],
    [6, 10],
  ],
};

const samples = {
  type: 'histogram2dcontour',
  x: [1, 2, 2, 3, 3, 3, 4, 5, 9],
  y: [4, 1, 3, 2, 8, 3, 6, 2, 5],
};

testCases('contour-span', [
  [
    'stated levels keep their colours beside a range',
    {
      from: '1',
      data: [{ ...contour, zmin: 3, zmax: 6, contours: { start: 2, end: 8, size: 2 } }],
    },
  ],
  [
    'lines keep their levels',
    {
      from: '1.41',
      data: [{ ...contour, contours: { coloring: 'lines' } }],
      becomes: { data: [{ contours: { start: 1, end: 9, size: 1 } }] },
    },
  ],
  [
    'the counts of a 2D histogram give its levels',
    {
      from: '1',
      data: [{ type: 'histogram2dcontour', x: [1, 1, 2, 5, 5, 5], y: [1, 1, 3, 4, 4, 4] }],
    },
  ],
  [
    'levels that follow a button are declared',
    {
      from: '1',
      status: 'changed',
      ...withButtons([contour], {}, [
        'restyle',
        'z',
        [
          [
            [0, 40],
            [60, 100],
          ],
        ],
      ]),
    },
  ],
  [
    'a contour without a colour bar needs nothing',
    { from: '1', status: 'unchanged', data: [{ ...contour, showscale: false }] },
  ],
  [
    'the colour bar of a constraint on a density is declared',
    { from: '1', status: 'changed', data: [{ ...samples, contours: { type: 'constraint' } }] },
  ],
  [
    'a highest density that lies on a level keeps that level',
    { from: '1', data: [{ ...samples, histnorm: 'density' }] },
  ],
  [
    'a range below zero keeps the scale that it chose',
    {
      from: '1.41',
      data: [{ ...samples, zmin: -3, zmax: 5 }],
      becomes: { data: [{ colorscale: 'RdBu' }] },
    },
  ],
  [
    'so does one that leaves out the negative values',
    {
      from: '1',
      data: [
        {
          type: 'contour',
          z: [
            [-2, 4],
            [5, 9],
          ],
          zmin: 0,
          zmax: 9,
          autocolorscale: true,
        },
      ],
      becomes: { data: [{ colorscale: 'Reds' }] },
    },
  ],
  [
    "the template's scale is the one that is kept",
    {
      from: '1',
      data: [{ ...samples, zmin: -3, zmax: 5 }],
      layout: { template: { layout: { colorscale: { diverging: 'Portland' } } } },
      becomes: { data: [{ colorscale: 'Portland' }] },
    },
  ],
  [
    'a range beside a colour axis never counted',
    { from: '1', data: [{ ...contour, coloraxis: 'coloraxis', zmin: 0, zmax: 50 }] },
  ],
  [
    "nor did the template's",
    {
      from: '1',
      data: [contour],
      layout: { template: { data: { contour: [{ zmin: 0, zmax: 50 }] } } },
    },
  ],
  [
    'values without a place are not drawn',
    {
      from: '1',
      data: [{ type: 'contour', x: [1, 2, 1, 2], y: [1, 1, 2, 2], z: [0, 4, 6, 10, 90] }],
    },
  ],
]);
