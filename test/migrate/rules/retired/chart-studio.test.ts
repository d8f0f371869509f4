import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('chart-studio', [
  [
    'a link whose data the figure lacks stays',
    { from: '3', status: 'unchanged', data: [{ ...line, xsrc: 'ada:12:a1b2c3' }] },
  ],
]);
