import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const twice = (trace) => [trace, trace];
const at = { x: ['a', 'a', 'b'], y: [1, 3, 2] };

testCases('alignmentgroup', [
  [
    'grouped waterfalls stay side by side next to stacked bars',
    {
      data: [...twice({ type: 'waterfall', ...line }), ...twice({ type: 'bar', ...line })],
      layout: { barmode: 'stack' },
    },
  ],
  [
    'boxes in offset groups do not narrow the stacked bars on a matching axis',
    {
      data: [
        ...['1', '2'].map((offsetgroup) => ({ type: 'box', ...at, offsetgroup })),
        { type: 'bar', ...at, xaxis: 'x2', yaxis: 'y2' },
      ],
      layout: { barmode: 'relative', boxmode: 'group', xaxis2: { matches: 'x' } },
    },
  ],
  [
    'grouped violins stay side by side when a button stacks the bars',
    withButtons(
      [...twice({ type: 'violin', ...at }), { type: 'bar', ...at }],
      { violinmode: 'group' },
      ['relayout', 'barmode', 'stack'],
    ),
  ],
]);
