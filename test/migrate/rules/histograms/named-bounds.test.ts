import { testCases } from '../support.js';

const from = '1.41';
const histogram = { type: 'histogram', x: [...'abbcccdee'] };
const days = { type: 'histogram', x: ['2020-01-01', '2020-01-05', '2020-01-09'] };

testCases('named-bounds', [
  ['an end', { from, data: [{ ...histogram, xbins: { end: 'c' } }] }],
  ['both ends', { from, data: [{ ...histogram, xbins: { start: 'b', end: 'd', size: 1 } }] }],
  [
    'a lying histogram',
    { from, data: [{ type: 'histogram', y: histogram.x, ybins: { start: 'c' } }] },
  ],
  [
    'a count stays',
    {
      from,
      status: 'unchanged',
      data: [{ ...histogram, xbins: { start: 0.5, end: 3.5, size: 1 } }],
    },
  ],
  [
    'so does a date',
    {
      from,
      status: 'unchanged',
      data: [{ ...days, xbins: { start: '2020-01-03', end: '2020-01-11', size: 172_800_000 } }],
    },
  ],
  [
    'and a name that 2 obeyed',
    { status: 'unchanged', data: [{ ...histogram, xbins: { end: 'c' } }] },
  ],
]);
