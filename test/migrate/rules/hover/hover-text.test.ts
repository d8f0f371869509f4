import { line } from '../parts.js';
import { testCases } from '../support.js';

testCases('hover-text', [
  [
    'midnight under %H:%M is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['2020-01-01', '2020-01-01 06:00'], y: [1, 2] }],
      layout: { xaxis: { tickformat: '%H:%M' } },
    },
  ],
  [
    'midnight under %H:%M:%S is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ x: ['2020-01-01', '2020-01-01 06:00'], y: [1, 2] }],
      layout: { xaxis: { tickformat: '%H:%M:%S' } },
    },
  ],

  [
    "a heatmap's ticktext now shows on hover",
    {
      from: '3',
      status: 'changed',
      data: [{ type: 'heatmap', x: ['a', 'b'], z: [[1, 2]] }],
      layout: { xaxis: { tickvals: [0, 1], ticktext: ['A', 'B'] } },
    },
  ],
  [
    'ticktext that repeats the categories needs nothing',
    {
      from: '3',
      status: 'unchanged',
      data: [{ type: 'heatmap', x: ['a', 'b'], z: [[1, 2]] }],
      layout: { xaxis: { tickvals: [0, 1], ticktext: ['a', 'b'] } },
    },
  ],
  [
    'the suffix of a hidden y axis is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [line],
      layout: { yaxis: { visible: false, ticksuffix: ' kg' } },
    },
  ],
  [
    'a name length of 0 is declared',
    { from: '1.41', status: 'changed', data: [{ ...line, hoverlabel: { namelength: 0 } }, line] },
  ],
  [
    "the delta of a waterfall's total is declared",
    {
      from: '1',
      status: 'changed',
      data: [
        { type: 'waterfall', y: [3, 0], measure: ['relative', 'total'], hovertemplate: '%{delta}' },
      ],
    },
  ],
  [
    'a hidden angular axis is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'scatterpolar', r: [1], theta: [45] }],
      layout: { polar: { angularaxis: { visible: false } } },
    },
  ],
  [
    'a sankey that ignored hoverinfo is declared',
    {
      from: '1.41',
      status: 'changed',
      data: [
        {
          type: 'sankey',
          hoverinfo: 'skip',
          node: { label: ['a', 'b'] },
          link: { source: [0], target: [1], value: [1] },
        },
      ],
    },
  ],
  [
    'ticktext by number follows the order of the axis',
    {
      status: 'unchanged',
      data: [{ type: 'heatmap', x: ['b', 'a'], z: [[1, 2]] }],
      layout: {
        xaxis: { categoryorder: 'category ascending', tickvals: [0, 1], ticktext: ['a', 'b'] },
      },
    },
  ],
  [
    'the prefix of a hidden axis now shows in a texttemplate',
    {
      from: '1',
      status: 'changed',
      data: [
        {
          type: 'scatterpolar',
          r: [2],
          theta: [0],
          mode: 'text',
          texttemplate: '%{r}',
          hoverinfo: 'skip',
        },
      ],
      layout: { polar: { radialaxis: { visible: false, tickprefix: '$' } } },
    },
  ],
]);
