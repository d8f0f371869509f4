import { line } from '../parts.js';
import { testCases } from '../support.js';

const range = [0, 2];
const facets = (count, axes) => ({
  data: ['', 2, 3].slice(0, count).map((n) => ({ ...line, xaxis: `x${n}`, yaxis: `y${n}` })),
  layout: {
    grid: { rows: 1, columns: count, pattern: 'independent' },
    hovermode: 'closest',
    ...axes,
  },
});
const follower = { matches: 'y' };
const ranged = { ...follower, range };

testCases('matched-ranges', [
  [
    'a family without a range, after one that has one, is declared',
    {
      status: 'changed',
      ...facets(2, { xaxis: { range }, xaxis2: { matches: 'x' }, yaxis2: follower }),
    },
  ],
  [
    'a range on the later family alone needs nothing',
    {
      status: 'unchanged',
      ...facets(2, { xaxis2: { matches: 'x' }, yaxis: { range }, yaxis2: follower }),
    },
  ],
  [
    'the range of a follower in the middle was ignored',
    {
      ...facets(3, { yaxis2: ranged, yaxis3: follower }),
      becomes: { layout: { yaxis: { autorange: true } } },
    },
  ],
  [
    'that of the last of several was obeyed',
    { status: 'unchanged', ...facets(3, { yaxis2: follower, yaxis3: ranged }) },
  ],
  [
    'so was one after a family that has a range',
    {
      status: 'unchanged',
      ...facets(2, { xaxis: { range }, xaxis2: { matches: 'x' }, yaxis2: ranged }),
    },
  ],
  ['an ignored range still turns the axes', facets(2, { yaxis2: { ...follower, range: [2, 0] } })],
  [
    '1.58 obeyed any, which is stated for a second run',
    { from: '1', unseen: true, ...facets(2, { yaxis2: ranged }) },
  ],
  [
    'on the way to 2 it is held',
    {
      from: '1',
      to: 2,
      ...facets(2, { yaxis2: ranged }),
      becomes: { layout: { yaxis: { autorange: false } } },
    },
  ],
  [
    'the axes of a carpet match like any others',
    {
      data: [
        {
          type: 'carpet',
          a: [1, 2],
          b: [1, 2],
          y: [
            [1, 2],
            [2, 4],
          ],
        },
      ],
      layout: { xaxis: { matches: 'y', range: [3, 9] } },
    },
  ],
]);
