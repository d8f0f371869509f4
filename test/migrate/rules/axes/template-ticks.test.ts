import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const from = '1.41';
const template = { layout: { yaxis: { tickvals: [1.5], ticktext: ['goal'] } } };

testCases('template-ticks', [
  [
    "the axis's own dtick keeps ruling",
    {
      from,
      data: [line],
      layout: { template, yaxis: { dtick: 1 } },
      becomes: { layout: { yaxis: { tickmode: 'linear' } } },
    },
  ],
  [
    'a ternary axis keeps its automatic ticks',
    {
      from,
      data: [{ type: 'scatterternary', a: [1], b: [2], c: [3] }],
      layout: { template: { layout: { ternary: { aaxis: { tickvals: [0.3] } } } } },
    },
  ],
  [
    'a button that lists ticks is not overruled',
    {
      from,
      status: 'changed',
      ...withButtons([line], { template }, ['relayout', 'yaxis.tickvals', [2]]),
    },
  ],
  [
    'a tickmode in the template always counted',
    {
      from,
      status: 'unchanged',
      data: [line],
      layout: { template: { layout: { yaxis: { tickmode: 'array', tickvals: [1.5] } } } },
    },
  ],
]);
