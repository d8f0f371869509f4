import { testCases } from '../support.js';

const from = '1.41';
const bar = { type: 'bar', y: [2, 7, 4], base: 2020 };

testCases('floating-bars', [
  ['bars below zero', { from, data: [{ ...bar, base: [-90, -80, -85] }] }],
  [
    'lying bars',
    {
      from,
      data: [{ type: 'bar', x: bar.y, base: 2020 }],
      becomes: { layout: { xaxis: { rangemode: 'tozero' } } },
    },
  ],
  [
    'an axis without negative values',
    { from, data: [bar], layout: { yaxis: { rangemode: 'nonnegative' } } },
  ],
  [
    'a bar without a base reaches zero itself',
    { from, status: 'unchanged', data: [{ ...bar, base: [2020, 2020] }] },
  ],
  ['so does another trace', { from, status: 'unchanged', data: [bar, { type: 'bar', y: [1] }] }],
  [
    'a stated range stays',
    { from, status: 'unchanged', data: [bar], layout: { yaxis: { range: [2000, 2040] } } },
  ],
]);
