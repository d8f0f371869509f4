import { figureFrom } from '../../../../properties/schema/recipe.js';
import { heat, line } from '../parts.js';
import { testCases } from '../support.js';

const yaxis = { tickvals: [2], ticksuffix: 'k' };

testCases('tick-affixes', [
  [
    "a carpet's showexponent moves the prefix that the template gives",
    {
      status: 'changed',
      ...figureFrom({
        data: [{ type: 'carpet', 'aaxis.showexponent': 'last' }],
        layout: { 'template.data.carpet[0].aaxis.tickprefix': 'about ' },
      }),
    },
  ],
  [
    "a template's showexponent does not hide the suffix",
    {
      status: 'changed',
      data: [{ y: [1, 3] }],
      layout: {
        yaxis: { tickvals: [1, 2], ticksuffix: '%' },
        template: { layout: { yaxis: { showexponent: 'none' } } },
      },
    },
  ],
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
  [
    "a colour bar takes the template's suffix",
    {
      status: 'changed',
      data: [{ type: 'heatmap', z: [[1, 5]], colorbar: { tickvals: [2, 4] } }],
      layout: { template: { data: { heatmap: [{ colorbar: { ticksuffix: '%' } }] } } },
    },
  ],
  [
    'an exponent for the last tick showed on none',
    {
      status: 'changed',
      data: [{ y: [1e4, 3e4] }],
      layout: { yaxis: { tickvals: [1e4, 2e4], showexponent: 'last' } },
    },
  ],
  [
    'small numbers have none',
    {
      status: 'unchanged',
      data: [{ y: [1, 3] }],
      layout: { yaxis: { tickvals: [1, 2], showexponent: 'last' } },
    },
  ],
]);
