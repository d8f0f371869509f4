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
]);
