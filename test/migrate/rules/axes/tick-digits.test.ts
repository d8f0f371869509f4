import { testCases } from '../support.js';

testCases('tick-digits', [
  [
    'tiny numbers without an exponent are declared',
    {
      from: '3',
      status: 'changed',
      data: [{ y: [1e-12, 3e-12] }],
      layout: { yaxis: { exponentformat: 'none' } },
    },
  ],
  [
    'a wide log axis had no digits',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ y: [1, 1e9] }],
      layout: { yaxis: { type: 'log', tickprefix: '$' } },
    },
  ],
  [
    'a format does not keep the prefix on the small digits',
    {
      from: '1.41',
      status: 'changed',
      data: [{ y: [1, 80] }],
      layout: { yaxis: { type: 'log', tickprefix: '$', tickformat: '.0f' } },
    },
  ],
  [
    'a log range in values has labels that are now NaN',
    {
      status: 'changed',
      data: [{ y: [1, 1000] }],
      layout: { yaxis: { type: 'log', range: [1, 1000] } },
    },
  ],
]);
