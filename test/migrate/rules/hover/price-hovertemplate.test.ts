import { testCases } from '../support.js';

testCases('price-hovertemplate', [
  [
    'candles with a gap and no template need nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'ohlc', open: [1, null], high: [3, 3], low: [0, 0], close: [2, 2] }],
    },
  ],
]);
