import { line } from '../parts.js';
import { testCases } from '../support.js';

const logo = { source: 'logo.png', x: 1, y: 1, sizex: 0.2, sizey: 0.2 };
const on = (xref, yref) => ({ data: [line], layout: { images: [{ ...logo, xref, yref }] } });

testCases('newer-references', [
  [
    'both references of an image',
    { from: '1.41', ...on('x1', 'y1'), becomes: { layout: on('paper', 'paper').layout } },
  ],
  [
    'the tail of an arrow',
    {
      from: '1.41',
      data: [line],
      layout: { annotations: [{ text: 'a', xref: 'paper', x: 0.5, axref: 'paper', ax: 20 }] },
      becomes: { layout: { annotations: [{ axref: 'pixel' }] } },
    },
  ],
  ['x named the axis', { from: '1.41', status: 'unchanged', ...on('x', 'y') }],
  ['1.58 read x1 as x', { from: '1', status: 'unchanged', ...on('x1', 'y1') }],
]);
