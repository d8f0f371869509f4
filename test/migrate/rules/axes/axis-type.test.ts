import { testCases } from '../support.js';

testCases('axis-type', [
  [
    'booleans stay off a linear axis',
    {
      from: '1.41',
      data: [
        { x: [true, false, true, 1], y: [1, 2, 3, 4] },
        { x: [true, false, 'a', 1], y: [1, 2, 3, 4], xaxis: 'x2' },
      ],
    },
  ],
]);
