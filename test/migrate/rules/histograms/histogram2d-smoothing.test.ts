import { heat } from '../parts.js';
import { testCases } from '../support.js';

const samples = { type: 'histogram2d', x: [1, 2, 2, 9], y: [1, 4, 4, 5] };

testCases('histogram2d-smoothing', [
  ['it is declared', { from: '1', status: 'changed', data: [{ ...samples, zsmooth: 'fast' }] }],
  [
    "'best', and a heatmap, stay smooth",
    {
      from: '1',
      status: 'unchanged',
      data: [
        { ...samples, zsmooth: 'best' },
        { ...heat, zsmooth: 'fast' },
      ],
    },
  ],
]);
