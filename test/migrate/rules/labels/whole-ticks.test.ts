import { heat, line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const yaxis = { tickformat: 'd' };

testCases('whole-ticks', [
  [
    'a few candles span their prices',
    {
      from: '1',
      status: 'unchanged',
      data: [
        {
          type: 'candlestick',
          x: [1, 2],
          open: [10, 900],
          high: [950, 990],
          low: [5, 6],
          close: [20, 30],
        },
      ],
      layout: { yaxis },
    },
  ],
  [
    'short bars in percent span a hundred',
    {
      from: '1',
      status: 'unchanged',
      data: [{ type: 'bar', y: [1, 2] }],
      layout: { barnorm: 'percent', yaxis },
    },
  ],
  [
    'tall bars in fractions span one',
    {
      from: '1',
      status: 'migrated',
      data: [{ type: 'bar', y: [10, 20] }],
      layout: { barnorm: 'fraction', yaxis },
    },
  ],

  [
    'the counts of a histogram keep one label each',
    {
      from: '1',
      data: [{ type: 'histogram', x: [1, 1, 5, 9] }],
      layout: { yaxis },
      becomes: { layout: { yaxis: { dtick: 1 } } },
    },
  ],
  ['so does a colour bar', { from: '1', data: [{ ...heat, colorbar: { tickformat: ',d' } }] }],
  [
    'a tall stack of short bars needs nothing',
    {
      from: '1',
      status: 'unchanged',
      data: Array(5).fill({ type: 'bar', y: [3] }),
      layout: { barmode: 'stack', yaxis },
    },
  ],
  [
    'an axis whose data a button changes is declared',
    {
      from: '1',
      status: 'changed',
      ...withButtons([line], { yaxis }, ['restyle', 'y', [[1, 900]]]),
    },
  ],
  [
    'an angular axis goes all the way round, however small the angles',
    {
      from: '1',
      status: 'unchanged',
      data: [{ type: 'scatterpolar', r: [1, 2], theta: [1, 2] }],
      layout: { polar: { angularaxis: { tickformat: 'd' } } },
    },
  ],
  [
    'positions from x0 and dx keep one label each',
    { from: '1', data: [{ ...line, x0: 2019, dx: 1 }], layout: { xaxis: yaxis } },
  ],
  [
    'so does a ternary axis',
    {
      from: '1',
      data: [{ type: 'scatterternary', a: [1], b: [2], c: [3], hoverinfo: 'skip' }],
      layout: { ternary: { aaxis: yaxis } },
    },
  ],
  [
    'error bars may stretch the axis, so it is declared',
    { from: '1', status: 'changed', data: [{ ...line, error_y: { value: 5 } }], layout: { yaxis } },
  ],
  [
    'ticktext without tickvals labels nothing',
    { from: '1', data: [{ y: [1, 3] }], layout: { yaxis: { ...yaxis, ticktext: ['low'] } } },
  ],
  [
    'an axis that cuts off its negative values is short',
    {
      from: '1',
      data: [{ type: 'bar', y: [-20, 2] }],
      layout: { yaxis: { ...yaxis, rangemode: 'nonnegative' } },
    },
  ],
  [
    'a whole step from a fraction is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [1, 8] }],
      layout: { yaxis: { ...yaxis, dtick: 2, tick0: 0.5 } },
    },
  ],
  [
    'a colour bar of counts gets a warning, since its span is not known',
    {
      from: '1',
      status: 'warned',
      data: [{ type: 'histogram2d', x: [1, 1, 9], y: [1, 1, 9], colorbar: yaxis }],
    },
  ],
  [
    'an axis that an anchor stretches is declared, and gets no step',
    {
      from: '1',
      status: 'changed',
      unseen: true,
      data: [{ x: [0, 900], y: [1, 2] }],
      layout: { yaxis: { ...yaxis, scaleanchor: 'x' } },
    },
  ],
  [
    'a colour bar spans its stated ends alone',
    { from: '1', data: [{ type: 'heatmap', z: [[1, 90]], zmin: 1, zmax: 3, colorbar: yaxis }] },
  ],
  [
    'listed ticks take the format for hover',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [2, 9] }],
      layout: { yaxis: { tickvals: [3, 6.5], hoverformat: 'd' } },
    },
  ],
  [
    'and then not that for ticks',
    {
      from: '1',
      status: 'unchanged',
      data: [{ y: [2, 9] }],
      layout: { yaxis: { tickvals: [3, 6.5], hoverformat: '.1f', tickformat: 'd' } },
    },
  ],
  [
    'a step with a fraction is reported',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [2, 19] }],
      layout: { yaxis: { dtick: 4.5, tickformat: 'd' } },
    },
  ],
  [
    'so is the format of a stop',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [2, 3] }],
      layout: { yaxis: { tickformatstops: [{ dtickrange: [null, null], value: 'd' }] } },
    },
  ],
  [
    'a stack without a fill does not start at zero',
    {
      from: '1',
      data: [{ y: [7, 8], stackgroup: 'a', fill: 'none' }],
      layout: { yaxis: { tickformat: 'd' } },
      becomes: { layout: { yaxis: { dtick: 1 } } },
    },
  ],
  [
    'a tick0 that had no effect must not get one',
    {
      from: '1',
      data: [{ x: [2019, 2022], y: [2, 7] }],
      layout: { xaxis: { tickformat: 'd', tick0: 0.5 } },
    },
  ],
  [
    'an axis that is short until a hidden trace shows is reported',
    {
      from: '1',
      status: 'changed',
      data: [
        { x: [2019, 2022], y: [2, 7] },
        { x: [1900, 2020], y: [2, 7], visible: 'legendonly' },
      ],
      layout: { xaxis: { tickformat: 'd' } },
    },
  ],
]);
