import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('pie-values', [
  [
    'a pie without a slice is declared, with the colour that it leaves to the next trace',
    { from: '1.41', status: 'changed', data: [{ type: 'pie', values: [0] }, line] },
  ],
]);
