import { testCases } from '../support.js';

const from = '1.41';
const data = [{ y: [14, 31, 22] }];
const yaxis = { scaleanchor: 'x' };
const candles = { type: 'candlestick', open: [3, 26], high: [7, 28], low: [2, 13], close: [6, 14] };

testCases('fixed-anchors', [
  [
    'a range slider fixes the y axis',
    { from, data, layout: { xaxis: { rangeslider: {} }, yaxis } },
  ],
  ['candles bring a range slider', { from, data: [candles], layout: { yaxis } }],
  [
    'candles without one obeyed the anchor',
    {
      from,
      status: 'unchanged',
      data: [candles],
      layout: { xaxis: { rangeslider: { visible: false } }, yaxis },
    },
  ],
  [
    'so did a y axis that is said to be free',
    {
      from,
      status: 'unchanged',
      data: [candles],
      layout: { yaxis: { ...yaxis, fixedrange: false } },
    },
  ],
  [
    "the template's anchor is overruled",
    {
      from,
      data,
      layout: { xaxis: { fixedrange: true }, yaxis: { ...yaxis }, template: { layout: { yaxis } } },
      becomes: { layout: { yaxis: { scaleanchor: false } } },
    },
  ],
  [
    'and one that a grid sets apart from the x axis',
    {
      from,
      status: 'unchanged',
      data: [candles],
      layout: { yaxis, grid: { rows: 2, columns: 2, yside: 'left' } },
    },
  ],
  ...[
    ['frees an axis', { xaxis: { fixedrange: true }, yaxis }, ['xaxis.fixedrange', false]],
    ['ties it', { xaxis: { fixedrange: true } }, [{ 'yaxis.scaleanchor': 'x' }]],
    ['adds a range slider', { yaxis }, ['xaxis.rangeslider.visible', true]],
  ].map(([what, layout, args]) => [
    `a button that ${what} is reported`,
    {
      from,
      status: 'changed',
      data,
      layout: { ...layout, updatemenus: [{ buttons: [{ method: 'relayout', args }] }] },
    },
  ]),
]);
