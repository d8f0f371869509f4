import { testCases } from '../support.js';

const trace = { type: 'scatterternary', ids: ['p', 'q'], a: [1, 2], b: [3, 1], c: [1, 1] };

testCases('ternary-ids', [
  [
    'texts that were missing are declared',
    { status: 'changed', data: [{ ...trace, mode: 'text', text: ['p', 'q'] }] },
  ],
  ['a line was drawn in full', { status: 'unchanged', data: [{ ...trace, mode: 'lines' }] }],
]);
