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
]);
