import { testCases } from '../support.js';

testCases('price-hovertemplate', [
  [
    'one that the template gives',
    {
      status: 'warned',
      data: [{ type: 'ohlc', open: [1], high: [3], low: [0], close: [2] }],
      layout: { template: { data: { ohlc: [{ hovertemplate: '%{close}' }] } } },
    },
  ],
  [
    'candles with a gap and no template need nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'ohlc', open: [1, null], high: [3, 3], low: [0, 0], close: [2, 2] }],
    },
  ],
]);
