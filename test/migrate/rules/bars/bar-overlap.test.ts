import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('bar-overlap', [
  [
    'bars that a switch also stacks are declared',
    {
      from: '1.41',
      status: 'changed',
      ...withButtons([{ type: 'bar', x: ['a', 'a', 'b'], y: [3, 2, 4] }], {}, [
        'relayout',
        'barmode',
        'stack',
      ]),
    },
  ],
  [
    'two spellings of a date are one position',
    {
      from: '1.41',
      data: [{ type: 'bar', x: ['2020-01-01', '2020-01-01 00:00', '2020-02-01'], y: [2, 7, 4] }],
    },
  ],
  [
    'bars that end at dates get no base',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'bar', x: ['a', 'a', 'b'], y: ['2021-03-01', '2021-03-15', '2021-04-02'] }],
    },
  ],
]);
