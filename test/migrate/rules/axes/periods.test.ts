import { testCases } from '../support.js';

const years = { x: [2019, 2020, 2021], y: [1, 3, 2] };

testCases('periods', [
  ['a line loses a period on either axis', { from: '1', data: [{ ...years, yperiod: 2 }] }],
  [
    'a funnel has its period on y',
    { from: '1', data: [{ type: 'funnel', x: [3, 2], y: ['a', 'b'], yperiod: 'M1' }] },
  ],
  [
    "a template's period is overruled",
    {
      from: '1',
      data: [years],
      layout: { template: { data: { scatter: [{ xperiod: 'M12' }] } } },
      becomes: { data: [{ xperiod: 0 }] },
    },
  ],
  [
    'a period along a bar stays',
    { from: '1', status: 'unchanged', data: [{ type: 'bar', ...years, yperiod: 2 }] },
  ],
  [
    'a period on dates stays',
    {
      from: '1',
      status: 'unchanged',
      data: [{ x: ['2020-01-01', '2020-02-01'], y: [1, 2], xperiod: 'M1' }],
    },
  ],
  [
    'a button that takes the dates away is reported',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['2021-01-01', '2021-02-01'], y: [1, 2], xperiod: 'M1' }],
      layout: {
        updatemenus: [
          { buttons: [{ method: 'update', args: [{ x: [[1, 2]] }, { 'xaxis.type': 'linear' }] }] },
        ],
      },
    },
  ],
]);
