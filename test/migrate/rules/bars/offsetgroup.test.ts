import { withButtons } from '../parts.js';
import { testCases } from '../support.js';

testCases('offsetgroup', [
  [
    'stacked funnels and histograms stay stacked',
    {
      data: [
        ...['a', 'b'].map((offsetgroup) => ({ type: 'histogram', x: [1, 2], offsetgroup })),
        ...['a', 'b'].map((offsetgroup) => ({
          type: 'funnel',
          x: [2, 1],
          xaxis: 'x2',
          yaxis: 'y2',
          offsetgroup,
        })),
      ],
      layout: { barmode: 'stack' },
    },
  ],
  [
    'a switch of barmode over offset groups is declared',
    {
      status: 'changed',
      ...withButtons(
        ['a', 'b'].map((offsetgroup) => ({ type: 'bar', y: [1], offsetgroup })),
        {},
        ['relayout', 'barmode', 'stack'],
      ),
    },
  ],
  [
    'grouped bars that lacked an offset group are declared',
    {
      status: 'changed',
      data: [
        { type: 'bar', y: [1], offsetgroup: 'a' },
        { type: 'bar', y: [2] },
      ],
    },
  ],
  [
    'a histogram that an offsetgroup beside it kept from being drawn is declared',
    {
      status: 'changed',
      data: [
        { type: 'histogram', x: [4] },
        { type: 'bar', y: [4], offsetgroup: 'b' },
      ],
    },
  ],
  ...[
    [{ type: 'bar', offsetgroup: 'a' }, { type: 'waterfall' }, {}],
    [{ type: 'waterfall', offsetgroup: 'a' }, { type: 'bar' }, {}],
    [{ type: 'box', offsetgroup: 'a' }, { type: 'bar' }, { boxmode: 'group' }],
    [{ type: 'bar', offsetgroup: 'a' }, { type: 'scatter' }, { scattermode: 'group' }],
    [
      { type: 'bar', offsetgroup: 'a' },
      { type: 'waterfall', offsetgroup: 'b' },
      { barmode: 'stack' },
    ],
  ].map(([first, second, layout]) => [
    `a ${second.type} that shared the offset groups of a ${first.type} is declared, with ${JSON.stringify(layout)}`,
    {
      status: 'changed',
      data: [first, second].map((trace) => ({ x: [1, 2], y: [3, 4], ...trace })),
      layout,
    },
  ]),
  [
    'bars without an offset group are declared when only a button shows them',
    {
      status: 'changed',
      ...withButtons(
        [
          { type: 'bar', y: [1], offsetgroup: 'a' },
          { type: 'bar', y: [2], visible: false },
        ],
        {},
        ['restyle', 'visible', true],
      ),
    },
  ],
  [
    'overlaid bars and funnels stay overlaid',
    {
      data: [
        { type: 'bar', x: [1], y: [2], offsetgroup: 'a' },
        { type: 'funnel', x: [1], y: [3], orientation: 'v' },
      ],
      layout: { barmode: 'overlay', funnelmode: 'overlay' },
    },
  ],
  [
    'a box without a group, beside one with a group, was not painted',
    {
      status: 'changed',
      data: [
        { type: 'box', y: [1, 2, 4], offsetgroup: 'a' },
        { type: 'box', y: [2, 3, 7] },
      ],
      layout: { boxmode: 'group' },
    },
  ],
  [
    'such a line also spoilt its stack',
    {
      status: 'changed',
      data: [
        { y: [1, 2], stackgroup: 's', offsetgroup: 'a' },
        { y: [2, 3], stackgroup: 's' },
      ],
      layout: { scattermode: 'group' },
    },
  ],
]);
