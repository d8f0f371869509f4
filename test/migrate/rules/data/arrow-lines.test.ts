import { line } from '../parts.js';
import { testCases } from '../support.js';

const marked = (symbol, more = {}) => [{ ...line, marker: { symbol, size: 20 }, ...more }];

testCases('arrow-lines', [
  ['an arrow by its number', { from: '1', data: marked(49) }],
  ['one in a list', { from: '1', data: marked(['x', 'arrow-bar-up', 'x']) }],
  ['markers alone', { from: '1', status: 'unchanged', data: marked(49, { mode: 'markers' }) }],
  ['an open arrow', { from: '1', status: 'unchanged', data: marked('arrow-up-open') }],
]);
