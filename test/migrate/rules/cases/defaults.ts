import { heat, line, withButtons } from './parts.js';

const twice = (trace) => [trace, trace];
const at = { x: ['a', 'a', 'b'], y: [1, 3, 2] };
const sankey = { type: 'sankey', link: { source: [0, 0], target: [1, 2], value: [1, 2] } };

export const DEFAULTS = [
  [
    'grouped waterfalls stay side by side next to stacked bars',
    {
      data: [...twice({ type: 'waterfall', ...line }), ...twice({ type: 'bar', ...line })],
      layout: { barmode: 'stack' },
    },
  ],
  [
    'boxes in offset groups do not narrow the stacked bars on a matching axis',
    {
      data: [
        ...['1', '2'].map((offsetgroup) => ({ type: 'box', ...at, offsetgroup })),
        { type: 'bar', ...at, xaxis: 'x2', yaxis: 'y2' },
      ],
      layout: { barmode: 'relative', boxmode: 'group', xaxis2: { matches: 'x' } },
    },
  ],
  [
    'grouped violins stay side by side when a button stacks the bars',
    withButtons(
      [...twice({ type: 'violin', ...at }), { type: 'bar', ...at }],
      { violinmode: 'group' },
      ['relayout', 'barmode', 'stack'],
    ),
  ],
  [
    "a scene's axis keeps the type that repeated text gave it",
    {
      from: '1.41',
      data: [
        { type: 'scatter3d', x: ['a', 'a', 'a', 'b', 5], y: [1, 2, 3, 4, 5], z: [1, 2, 3, 4, 5] },
      ],
    },
  ],
  [
    'a sankey needs nothing, with or without link colours',
    {
      from: '1.41',
      status: 'unchanged',
      data: [sankey, { ...sankey, link: { ...sankey.link, color: ['red', 'blue'] } }],
    },
  ],
  [
    'a colour that only plotly.js 4 reads is declared',
    { status: 'changed', data: [{ ...line, line: { color: 'rgba(255, 0, 0)' } }] },
  ],
  [
    'error bars keep the colour of their turn in the colourway',
    {
      from: '1.41',
      data: [
        { ...line, visible: false },
        line,
        {
          ...line,
          marker: { color: 'purple' },
          error_y: { value: 9 },
          error_x: { value: 9, thickness: 1 },
        },
      ],
    },
  ],
  [
    'bar text that comes later, or has an invalid position, stays off the bars',
    {
      from: '1',
      ...withButtons(
        [
          { type: 'bar', y: [1] },
          { type: 'bar', y: [2], text: ['b'], textposition: 'top center' },
          { type: 'histogram', x: [1], text: 'c', xaxis: 'x2' },
        ],
        {},
        ['restyle', { text: [['a']] }, [0]],
      ),
    },
  ],
  [
    'a line with text that a button turns into bars prints none',
    {
      from: '1',
      ...withButtons(
        [{ ...line, text: ['a', 'b', 'c'] }],
        {},
        ['restyle', 'type', 'bar'],
        ['restyle', 'type', 'scatter'],
      ),
    },
  ],
  [
    'an overlaying axis takes the ticks that a button gives it',
    withButtons(
      [line, { ...line, yaxis: 'y2' }],
      { yaxis2: { overlaying: 'y' } },
      ['relayout', 'yaxis2.tickvals', [1]],
      ['relayout', { yaxis2: { overlaying: 'y' } }],
    ),
  ],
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
    'a scene keeps the type that a trace outside it gave it',
    {
      from: '1.41',
      data: [
        { x: ['a'], y: [1] },
        { type: 'scatter3d', x: [1, 2], y: [1, 2], z: [1, 2] },
      ],
    },
  ],
  [
    'a hidden pie with negative values needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [line, { type: 'pie', labels: ['a', 'a'], values: [5, -2], visible: false }],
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
    'a pie without a slice is declared, with the colour that it leaves to the next trace',
    { from: '1.41', status: 'changed', data: [{ type: 'pie', values: [0] }, line] },
  ],
  [
    'the order of the legend is declared for a lone hidden histogram in a stack',
    {
      from: '1.41',
      status: 'changed',
      data: [{ type: 'histogram', x: [1, 4], visible: 'legendonly' }, line],
      layout: { barmode: 'stack' },
    },
  ],
  [
    'bars that an order by value parts are declared',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['oak'] }, { type: 'bar', x: ['yew', 'ash'], y: [1, -1] }],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  ],
  [
    'booleans stay off a linear axis',
    {
      from: '1.41',
      data: [
        { x: [true, false, true, 1], y: [1, 2, 3, 4] },
        { x: [true, false, 'a', 1], y: [1, 2, 3, 4], xaxis: 'x2' },
      ],
    },
  ],
  [
    'a heatmap with fewer rows than categories is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        { x: [0, 1], y: ['a', 'b'] },
        { ...heat, y: ['a'] },
      ],
    },
  ],
  [
    'candles with a gap need nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [{ type: 'ohlc', open: [1, null], high: [3, 3], low: [0, 0], close: [2, 2] }],
    },
  ],
];
