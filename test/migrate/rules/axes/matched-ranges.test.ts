import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('matched-ranges', [
  [
    'a range on the later family alone needs nothing',
    {
      from: '2',
      status: 'unchanged',
      data: [line, { ...line, xaxis: 'x2', yaxis: 'y2' }],
      layout: {
        grid: { rows: 1, columns: 2, pattern: 'independent' },
        xaxis2: { matches: 'x' },
        yaxis: { range: [0, 9] },
        yaxis2: { matches: 'y' },
      },
    },
  ],
]);
