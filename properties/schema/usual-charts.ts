// Charts that take several settings which fit each other, or data in another form. Attributes that
// are dealt one by one would hardly ever make these. Like the plain traces, they know of no release.
import type { Attributes } from '../../src/figure/types.js';
import { DAY } from '../../src/model/axis/dates.js';
import { CATEGORY_NAMES } from './columns.js';
import type { Recipe } from './recipe.js';

const SIDES = CATEGORY_NAMES.slice(0, 4);
const OTHERS = [5, 1, 8, 3];
const WORKDAYS = ['2021-03-04', '2021-03-05', '2021-03-08', '2021-03-09'];
const MONTHS = ['2020-11-01', '2020-12-01', '2021-01-01', '2021-02-01'];
const HOURS = ['2021-03-04 10:00', '2021-03-04 16:00', '2021-03-05 10:00', '2021-03-05 14:00'];
const SAMPLE = [4, 1, 3, 2, 8, 3, 6, 2, 25];
const GROUPS = [...'aaaabbbbb'];
const PEAK = [
  [1, 2, 2, 1],
  [2, 9, 6, 2],
  [1, 3, 2, 0],
];
const COLUMNS = { x: [1, 2, 3, 1, 2, 3], y: [1, 1, 1, 2, 2, 2], z: [2, 7, 4, 9, 5, 1] };
const QUARTILES = { y: null, q1: [2, 3], median: [4, 5], q3: [5, 8] };
const FAMILY = { labels: [...'abcdd'], ids: [...'ABCDE'], parents: ['', 'A', 'A', 'B', 'C'] };
const WEEKENDS = { 'xaxis.rangebreaks[0].bounds': ['sat', 'mon'] };
const SIDE_BY_SIDE = { 'xaxis.domain': [0, 0.45], 'xaxis2.domain': [0.55, 1] };

/** The traces, which may be of several types in turn, and the layout. */
type Chart = [types: string, traces: Attributes[], layout?: Attributes];

const pair = (both: Attributes, second: Attributes = { y: OTHERS }): Attributes[] => [
  both,
  { ...both, ...second },
];

const LINES: Chart[] = [
  ['scatter', [{ x: null, x0: 10, dx: 5 }]],
  ['scatter', [{ y: [2, null, 4, 9], connectgaps: true }]],
  ['scatter', pair({ stackgroup: 'a' }, { x: [1, 2.5, 4, 5] })],
  [
    'scatter',
    [
      { stackgroup: 'a', stackgaps: 'interpolate' },
      { stackgroup: 'a', x: [1, 2.5, 4, 5] },
    ],
  ],
  [
    'scatter',
    [
      { stackgroup: 'a', groupnorm: 'percent' },
      { stackgroup: 'a', y: OTHERS },
    ],
  ],
  ['scatter', [{}, { y: OTHERS, fill: 'tonexty' }]],
  ['scatter', [{ x: [1, 3, 4, 2], fill: 'toself' }]],
  ['scatter', pair({ x: SIDES, mode: 'markers' }), { scattermode: 'group' }],
  ['scatter', [{ mode: 'markers', 'marker.size': [90, 400, 30, 800], 'marker.sizemode': 'area' }]],
  ['scatter', [{ y: [0, 70, 4, 9000] }], { 'yaxis.type': 'log' }],
  [
    'scatter',
    [{ y: [2e4, 7e6, 4e5, 9e8] }],
    { 'yaxis.type': 'log', 'yaxis.exponentformat': 'power' },
  ],
  ['scatter', [{ y: [2, 700, -400, 3] }], { 'yaxis.range': [0, 5] }],
  ['scatter ohlc candlestick', [{ x: WORKDAYS }], WEEKENDS],
  [
    'scatter',
    [{ x: HOURS }],
    { 'xaxis.rangebreaks[0].bounds': [17, 9], 'xaxis.rangebreaks[0].pattern': 'hour' },
  ],
  ['bar', [{ x: WORKDAYS }], { 'xaxis.rangebreaks[0].values': ['2021-03-06', '2021-03-07'] }],
  [
    'scatter bar',
    [{ x: MONTHS, xperiod: 'M1' }],
    { 'xaxis.ticklabelmode': 'period', 'xaxis.dtick': 'M1', 'xaxis.tickformat': '%b %Y' },
  ],
  ['scatter', [{ x: WORKDAYS }], { 'xaxis.ticklabelmode': 'period', 'xaxis.tickformat': '%a %d' }],
];

const BARS: Chart[] = [
  ['funnel', [{ texttemplate: '%{percentInitial} %{percentPrevious} %{percentTotal}' }]],
  ['waterfall', [{ texttemplate: '%{initial} %{delta} %{final}' }]],
  ['bar', pair({ x: SIDES, texttemplate: '%{y}', textposition: 'inside' }), { barmode: 'stack' }],
  ['bar', pair({}, { y: [-5, 1, -8, 3] }), { barmode: 'relative' }],
  ['bar', pair({ x: SIDES }), { barmode: 'stack', 'xaxis.categoryorder': 'total descending' }],
  ['bar', [{ base: OTHERS, offset: [0, -0.2, 0.1, -0.4], width: [0.4, 0.8, 0.2, 0.6] }]],
  ['bar', pair({ 'marker.cornerradius': '30%' }, { base: OTHERS })],
  [
    'bar',
    [{ orientation: 'h', y: SIDES, base: WORKDAYS, x: OTHERS.map((days) => days * DAY) }],
    { 'xaxis.type': 'date' },
  ],
  [
    'waterfall',
    [{ measure: ['absolute', 'relative', 'relative', 'total'], textinfo: 'delta+final' }],
  ],
  [
    'funnel',
    pair({ textinfo: 'value+percent previous', 'connector.line.width': 2 }, { x: OTHERS }),
  ],
];

const SAMPLES: Chart[] = [
  // Only groups of several values tell these apart.
  ...['sum', 'mean', 'median', 'min', 'max'].map((measure): Chart => [
    'box',
    [{ x: [...'aaaabbbcc'], y: [5, 1, 5, 6, 9, 2, 3, 7, 4] }],
    { 'xaxis.categoryorder': `${measure} descending` },
  ]),
  ['histogram', pair({ opacity: 0.6 }, { x: SAMPLE }), { barmode: 'overlay' }],
  ['histogram', pair({ bingroup: 'a' }, { x: SAMPLE }), { barmode: 'overlay' }],
  ['histogram', [{}, { x: [3] }], { barmode: 'overlay' }],
  ['histogram', pair({ histnorm: 'percent' }, { x: SAMPLE }), { barmode: 'stack' }],
  ['box', [{ ...QUARTILES, x: ['a', 'b'], lowerfence: [0, 1], upperfence: [7, 9] }]],
  ['box', [{ ...QUARTILES, mean: [3, 6], sd: [1, 2], notchspan: [0.5, 1] }]],
  ['box', [{ y: null, x: SAMPLE, boxpoints: 'all', boxmean: 'sd' }]],
  ['box', pair({ x: GROUPS }, { y: SAMPLE }), { boxmode: 'group' }],
  ['violin', [{ y: null, x: SAMPLE, bandwidth: 2, 'box.visible': true, 'meanline.visible': true }]],
  [
    'violin',
    pair({ x: GROUPS, scalegroup: 'a', side: 'negative' }, { y: SAMPLE, side: 'positive' }),
  ],
];

const GRIDS: Chart[] = [
  ['heatmap contour', [COLUMNS]],
  ['heatmap', [{ z: PEAK, texttemplate: '%{text} %{z}', text: PEAK.map(() => SIDES) }]],
  ['heatmap', [{ x: [0, 1, 3, 4, 8], y: [0, 2, 3, 5] }], { 'yaxis.autorange': 'reversed' }],
  ['heatmap contour', [{ x: [1, 10, 100, 1000] }], { 'xaxis.type': 'log' }],
  ['contour', [{ z: PEAK, ncontours: 4, 'contours.showlabels': true }]],
  [
    'contour',
    [
      {
        z: PEAK,
        'contours.type': 'constraint',
        'contours.operation': '[]',
        'contours.value': [3, 5],
      },
    ],
  ],
];

const SHARES: Chart[] = [
  [
    'sunburst treemap',
    [{ texttemplate: '%{currentPath} %{percentParent} %{percentRoot} %{percentEntry}' }],
  ],
  ['pie funnelarea', [{ labels: [...'abab'], values: null }]],
  ['pie', [{ labels: null, label0: 2020, dlabel: 1, hole: 0.4, pull: [0, 0.2, 0, 0.1] }]],
  ['pie', [{ values: [90, 1, 2, 1], textposition: 'outside', textinfo: 'label+percent' }]],
  ['pie funnelarea', [{}], { hiddenlabels: ['b'] }],
  [
    'pie funnelarea',
    pair({ scalegroup: 'a', 'domain.x': [0, 0.5] }, { values: OTHERS, 'domain.x': [0.5, 1] }),
  ],
  ['sunburst treemap icicle', [{ ...FAMILY, values: [9, 5, 4, 2, 3], branchvalues: 'total' }]],
  ['sunburst treemap icicle', [{ parents: ['', '', 'a', 'b'], textinfo: 'label+percent parent' }]],
  ['treemap icicle', [{ level: 'b', maxdepth: 2 }]],
  ['sankey', [{ 'node.groups': [[0, 1]] }]],
  ['parcats', [{ counts: OTHERS, 'line.color': [1, 2, 2, 3] }]],
];

const OTHER_PLOTS: Chart[] = [
  ['indicator', [{ mode: 'number+delta', 'delta.reference': 6, 'delta.relative': true }]],
  ['indicator', [{ mode: 'number+delta', 'delta.reference': 9, 'delta.position': 'top' }]],
  ['indicator', [{ mode: 'number+gauge', 'gauge.shape': 'bullet', 'gauge.axis.range': [0, 10] }]],
  ['table', [{ 'cells.values': [SIDES, [2, 7]], columnorder: [1, 0], columnwidth: [1, 3] }]],
  ['scatterpolar', pair({ theta: SIDES, fill: 'toself' }, { r: OTHERS })],
  ['scatterpolar', [{ theta: null, theta0: 30, dtheta: 60 }]],
  ['barpolar', pair({ theta: SIDES }, { r: OTHERS })],
  ['scatterternary', [{ a: [10, 20, 30, 40], c: null, sum: 100 }]],
];

const LAYOUTS: Chart[] = [
  ['scatter', pair({}), { 'legend.orientation': 'h' }],
  ['scatter', [...pair({ legendgroup: 'a' }), { y: [1, 2, 3, 4], legendgroup: 'b' }]],
  ['heatmap', [{ 'colorbar.orientation': 'h' }]],
  ['scatter', [{}, { y: OTHERS, xaxis: 'x2' }], SIDE_BY_SIDE],
  [
    'bar',
    [{ x: SIDES }, { x: SIDES.toReversed(), xaxis: 'x2' }],
    { ...SIDE_BY_SIDE, 'xaxis2.matches': 'x' },
  ],
  [
    'scatter',
    [{}],
    {
      'annotations[0].x': 2,
      'annotations[0].y': 7,
      'annotations[0].ay': 11,
      'annotations[0].ayref': 'y',
    },
  ],
];

export const USUAL_CHARTS: Recipe[] = [LINES, BARS, SAMPLES, GRIDS, SHARES, OTHER_PLOTS, LAYOUTS]
  .flat()
  .flatMap(([types, traces, layout]) =>
    types.split(' ').map((type) => ({
      data: traces.map((trace) => ({ type, ...trace })),
      ...(layout && { layout }),
    })),
  );
