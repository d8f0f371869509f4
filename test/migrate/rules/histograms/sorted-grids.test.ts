import { testCases } from '../support.js';

const x = ['east', 'east', 'north', 'east', 'north', 'north', 'south', 'south', 'east'];
const grid = { x, y: [4, 1, 3, 2, 8, 3, 6, 2, 5], autobiny: false };
const ordered = (categoryorder) => ({ xaxis: { categoryorder } });

testCases('autobin', [
  [
    'a false flag that shapes the cells of a sorted axis stays',
    {
      status: 'warned',
      data: [{ type: 'histogram2dcontour', ...grid }],
      layout: ordered('total ascending'),
      becomes: { data: [{ autobiny: false }] },
    },
  ],
  [
    'it goes under an order by name',
    {
      unseen: true,
      data: [{ type: 'histogram2dcontour', ...grid }],
      layout: ordered('category ascending'),
    },
  ],
]);
