import { testCases } from '../support.js';

const z = [
  [2, 7],
  [5, 1],
  [3, 4],
];
const layout = { yaxis: { type: 'log' } };
const grid = (type, y, status, from = '1') => ({ from, status, data: [{ type, y, z }], layout });
const levels = { contours: { start: 2, end: 6, size: 1 } };

testCases('log-positions', [
  ['a heatmap over decades gains its lowest row', grid('heatmap', [1, 10, 100], 'changed')],
  [
    'the edges of wide rows move',
    {
      ...grid('heatmap', [10, 20, 40], 'changed'),
      layout: { yaxis: { type: 'log', range: [0.5, 2] } },
    },
  ],
  ['those of narrow rows do not', grid('heatmap', [100, 101, 102], 'unchanged')],
  ['nor do edges that the figure gives', grid('heatmap', [1, 10, 100, 1000], 'unchanged')],
  ['the lines of a contour over decades move', grid('contour', [1, 10, 100], 'changed')],
  ['those between narrow rows do not', grid('contour', [100, 101, 102], 'unchanged')],
  [
    'a contour whose rows count from zero loses them',
    { from: '1', status: 'changed', data: [{ type: 'contour', z, ...levels }], layout },
  ],
  [
    'a box that stands on a log axis is declared',
    { from: '1.41', status: 'changed', data: [{ type: 'box', x: [1, 2, 9], y0: 3 }], layout },
  ],
  [
    'a box whose samples lie along one needs nothing',
    { from: '1.41', status: 'unchanged', data: [{ type: 'box', y: [1, 2, 90] }], layout },
  ],
  [
    'a candle below zero stretches the axis',
    {
      from: '1.41',
      status: 'changed',
      data: [
        {
          type: 'candlestick',
          x: [-0.1, 0, 0.1],
          open: [3, 6, 3],
          high: [7, 8, 6],
          low: [2, 3, 1],
          close: [6, 4, 3],
        },
      ],
      layout: { xaxis: { type: 'log' } },
    },
  ],
]);
