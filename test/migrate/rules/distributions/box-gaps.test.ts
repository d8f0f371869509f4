import { testCases } from '../support.js';

testCases('box-gaps', [
  [
    'a gap among small numbers hid no box',
    { from: '1.41', status: 'unchanged', data: [{ type: 'box', x: [1, null, 3], y: [2, 1, 3] }] },
  ],
]);
