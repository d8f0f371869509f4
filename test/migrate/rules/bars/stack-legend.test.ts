import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('stack-legend', [
  [
    'the order of the legend is declared for a lone hidden histogram in a stack',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'histogram', x: [1, 4], visible: 'legendonly' }, line],
      layout: { barmode: 'stack' },
    },
  ],
]);
