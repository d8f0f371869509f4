import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('scale-aliases', [
  [
    'the old name for reversing won too',
    {
      from: '1.41',
      data: [{ ...heat, reversescl: true, reversescale: false }],
      becomes: { data: [{ reversescale: true }] },
    },
  ],
  [
    'an old name alone is still read',
    { from: '1.41', status: 'unchanged', data: [{ ...heat, scl: 'Greens' }] },
  ],
]);
