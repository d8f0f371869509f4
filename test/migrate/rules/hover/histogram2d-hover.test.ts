import { testCases } from '../support.js';

const grid = { type: 'histogram2d', x: [1, 2, 2, 5.5], y: [1, 3.2, 3, 9] };

testCases('histogram2d-hover', [
  ['a grid with hover labels gets the warning', { from: '1.41', status: 'warned', data: [grid] }],
  [
    'one without them does not',
    { from: '1.41', status: 'unchanged', data: [{ ...grid, hoverinfo: 'skip' }] },
  ],
]);
