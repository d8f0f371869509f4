import { heat, line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const yaxis = { tickformat: 'd' };

testCases('whole-ticks', [
  [
    'the counts of a histogram keep one label each',
    {
      from: '1',
      data: [{ type: 'histogram', x: [1, 1, 5, 9] }],
      layout: { yaxis },
      becomes: { layout: { yaxis: { dtick: 1 } } },
    },
  ],
  ['so does a colour bar', { from: '1', data: [{ ...heat, colorbar: { tickformat: ',d' } }] }],
  [
    'a tall stack of short bars needs nothing',
    {
      from: '1',
      status: 'unchanged',
      data: Array(5).fill({ type: 'bar', y: [3] }),
      layout: { barmode: 'stack', yaxis },
    },
  ],
  [
    'an axis whose data a button changes is declared',
    {
      from: '1',
      status: 'changed',
      ...withButtons([line], { yaxis }, ['restyle', 'y', [[1, 900]]]),
    },
  ],
]);
