import { line } from '../parts.js';
import { testCases } from '../support.js';

const lying = { type: 'bar', x: [3, 4], y: ['a', 'b'], orientation: 'h' };

testCases('hover-mode', [
  [
    'a lying trace that is hidden counts as upright',
    {
      from: '1.41',
      data: [
        { type: 'histogram', y: [1, 2] },
        { type: 'histogram', y: [2, 3] },
        { type: 'histogram', y: [1], visible: false },
      ],
      becomes: { layout: { hovermode: 'x' } },
    },
  ],
  [
    'a lying trace that is empty counts as upright',
    {
      from: '1',
      data: [
        { type: 'histogram', y: [1, 2] },
        { type: 'histogram', y: [2, 3] },
        { type: 'box', x: [] },
      ],
      becomes: { layout: { hovermode: 'x' } },
    },
  ],

  [
    'a static plot needs no hover mode',
    {
      from: '1',
      status: 'unchanged',
      data: [{ y: [1, 2] }, { y: [2, 1] }],
      config: { staticPlot: true },
    },
  ],

  [
    'lying bars compare along y',
    { from: '1', data: [lying, lying], becomes: { layout: { hovermode: 'y' } } },
  ],
  ['a lone trace needs nothing', { from: '1', status: 'unchanged', data: [line] }],
  [
    'nor does a mode in the template',
    {
      from: '1',
      status: 'unchanged',
      data: [line, line],
      layout: { template: { layout: { hovermode: 'closest' } } },
    },
  ],
  [
    'nor do points that a click selects',
    { from: '1', status: 'unchanged', data: [line, line], layout: { clickmode: 'event+select' } },
  ],
  ...[
    ['1.41', 'x'],
    ['1', 'y'],
  ].map(([from, hovermode]) => [
    `a stack that its first trace lays down hovered by ${hovermode} on ${from}`,
    {
      from,
      data: [
        { x: [1, 2], y: [1, 2], stackgroup: 'a', orientation: 'h' },
        { x: [3, 1], y: [1, 2], stackgroup: 'a' },
      ],
      becomes: { layout: { hovermode } },
    },
  ]),
]);
