import { testCases } from '../support.js';

testCases('violin-single-value', [
  [
    'a bandwidth of 1 is what it had',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'violin', x: ['a', 'a', 'b', 'b'], y: [1, 4, 9, 5], bandwidth: 1 }],
    },
  ],
  [
    'equal dates are declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'violin', y: ['2020-01-01', '2020-01-01'] }],
    },
  ],
  [
    'so is a violin that is turned against its only column',
    { from: '1.41', status: 'changed', data: [{ type: 'violin', orientation: 'h', y: [1, 2, 2] }] },
  ],
  [
    'with a span it now throws',
    { from: '1.41', status: 'changed', data: [{ type: 'violin', y: [5, 5], span: [0, 9] }] },
  ],
]);
