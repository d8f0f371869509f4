import { testCases } from '../support.js';

testCases('legacy-polar', [
  [
    'r on a polar trace of today is left alone',
    {
      from: '1',
      status: 'unchanged',
      data: [{ type: 'scatterpolar', r: [1, 2], t: [0, 90], theta: [0, 90] }],
    },
  ],
  ['r without t is declared', { from: '1', status: 'changed', data: [{ y: [3, 4], r: [1, 2] }] }],
]);
