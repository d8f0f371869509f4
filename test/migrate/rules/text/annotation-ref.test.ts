import { line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const note = { text: 'a', x: 0.5, y: 0.5 };

testCases('annotation-ref', [
  ...[
    ['relayout', 'annotations', [{ ...note, ref: 'paper' }]],
    ['relayout', 'annotations[0].ref', 'paper'],
    ['update', {}, { 'annotations[0]': { ...note, ref: 'paper' } }],
  ].map((call) => [JSON.stringify(call), withButtons([line], { annotations: [note] }, call)]),
  [
    'ref overrules xref',
    {
      data: [line],
      layout: { annotations: [{ text: 'a', ref: 'data', xref: 'paper', x: 1, y: 1 }] },
    },
  ],
]);
