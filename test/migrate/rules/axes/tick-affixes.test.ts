import { heat, line } from '../parts.js';
import { testCases } from '../support.js';

const yaxis = { tickvals: [2], ticksuffix: 'k' };

testCases('tick-affixes', [
  [
    "the prefix of a carpet's last tick is declared",
    {
      status: 'changed',
      data: [
        {
          type: 'carpet',
          a: [1, 2],
          b: [1, 2],
          y: [
            [1, 2],
            [3, 4],
          ],
          aaxis: { tickprefix: '$', showticksuffix: 'last' },
        },
      ],
    },
  ],

  [
    'a colour bar is declared',
    { status: 'changed', data: [{ ...heat, colorbar: { tickvals: [1.5], tickprefix: '$' } }] },
  ],
  [
    'the degree sign is declared',
    {
      status: 'changed',
      data: [{ type: 'scatterpolar', r: [1], theta: [9] }],
      layout: { polar: { angularaxis: { tickvals: [0, 90] } } },
    },
  ],
  [
    'a suffix that plotly.js 3 loses is declared',
    { from: '1', to: 3, status: 'changed', data: [line], layout: { yaxis } },
  ],
  ['plotly.js 1 and 4 agree', { from: '1', status: 'unchanged', data: [line], layout: { yaxis } }],
  [
    'ticks with a text never had one',
    { status: 'unchanged', data: [line], layout: { yaxis: { ...yaxis, ticktext: ['two'] } } },
  ],
]);
