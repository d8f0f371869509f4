import { testCases } from '../support.js';

const data = [{ y: [14, 31, 22] }];
const xaxis = { dtick: 1, ticklabelindex: 1 };

testCases('label-index', [
  [
    'minor ticks that are set but not shown',
    { status: 'changed', data, layout: { xaxis: { ...xaxis, minor: { dtick: 0.5 } } } },
  ],
  [
    'dates, whose labels only move',
    {
      unseen: true,
      status: 'changed',
      data: [{ x: ['2020-01-01', '2020-06-01'], y: [1, 2] }],
      layout: { xaxis: { dtick: 'M1', ticklabelindex: -1 } },
    },
  ],
  [
    'minor ticks that show had the labels',
    { status: 'unchanged', data, layout: { xaxis: { ...xaxis, minor: { showgrid: true } } } },
  ],
  ['3.7 moved them already', { from: '3', status: 'unchanged', data, layout: { xaxis } }],
]);
