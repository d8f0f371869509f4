import { testCases } from '../support.js';

testCases('typed-arrays', [
  [
    'angles in radians were read right',
    {
      from: '1',
      status: 'unchanged',
      data: [
        { type: 'scatterpolar', r: [1, 2], theta: Float64Array.of(1, 2), thetaunit: 'radians' },
      ],
    },
  ],
]);
