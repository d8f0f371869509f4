import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('annotation-ref', [
  [
    'ref overrules xref',
    {
      data: [line],
      layout: { annotations: [{ text: 'a', ref: 'data', xref: 'paper', x: 1, y: 1 }] },
    },
  ],
]);
