import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('legend-entries', [
  [
    'a heatmap that was in the legend stays there',
    { from: '1', status: 'unchanged', data: [{ ...heat, showlegend: true }] },
  ],
]);
