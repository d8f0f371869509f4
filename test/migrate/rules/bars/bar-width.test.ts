import { testCases } from '../support.js';

testCases('bar-width', [
  [
    'bars that an order by value parts are declared',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['oak'] }, { type: 'bar', x: ['yew', 'ash'], y: [1, -1] }],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  ],
  ...[
    ['1.41', 'changed'],
    ['1', 'unchanged'],
  ].map(([from, status]) => [
    `violins that skip a category are ${status} from ${from}`,
    {
      from,
      status,
      data: [{ type: 'violin', x: [...'aaaccc'], y: [1, 2, 4, 2, 3, 7] }],
      layout: { xaxis: { categoryarray: [...'abc'] } },
    },
  ]),
]);
