import { heat } from '../parts.js';
import { testCases } from '../support.js';

testCases('point-text', [
  [
    'the outside text of an empty bar is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'bar', y: [0, 2], text: ['a', 'b'], textposition: 'outside' }],
    },
  ],
  [
    'a zero as the text of a slice is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'pie', values: [1, 2], text: [0, 1], textinfo: 'text' }],
    },
  ],
  [
    'tags in the labels of a sankey are declared',
    {
      from: '1',
      status: 'changed',
      data: [
        {
          type: 'sankey',
          node: { label: ['a', 'b<br>c'] },
          link: { source: [0], target: [1], value: [1] },
        },
      ],
    },
  ],
  [
    'text in cells is declared',
    { from: '1', status: 'changed', data: [{ ...heat, texttemplate: '%{z}' }] },
  ],
  [
    "a funnel's share of the total is declared",
    {
      from: '3',
      status: 'changed',
      data: [{ type: 'funnel', x: [30, 20], texttemplate: '%{percentTotal}' }],
    },
  ],
  [
    'a value with a format was right on a log axis',
    {
      from: '1',
      status: 'unchanged',
      data: [{ mode: 'text', y: [10, 300], texttemplate: '%{y:.1f}' }],
      layout: { yaxis: { type: 'log' } },
    },
  ],
  [
    "a waterfall's sums on a log axis",
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'waterfall', y: [5, 2], texttemplate: '%{final}', textposition: 'auto' }],
      layout: { yaxis: { type: 'log' } },
    },
  ],
]);
