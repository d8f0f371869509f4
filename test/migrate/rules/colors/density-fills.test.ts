import { testCases } from '../support.js';

const density = (more) => ({
  from: '1.41',
  data: [{ type: 'histogram2dcontour', x: [1, 1, 9], y: [1, 1, 9], ...more }],
});

testCases('density-fills', [
  [
    'levels that start below zero',
    { status: 'changed', unseen: true, ...density({ contours: { start: -1, end: 2, size: 0.6 } }) },
  ],
  ['counts start above the empty edge', { status: 'unchanged', ...density({}) }],
  [
    'lines alone have no fill',
    {
      status: 'unchanged',
      ...density({ z: [-3, -1, 7], histfunc: 'sum', contours: { coloring: 'lines' } }),
    },
  ],
]);
