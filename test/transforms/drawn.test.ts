// Figures that the generators do not make, each held to real plotly.js.
import { describe, expect, test } from 'vitest';
import { useReleases } from '../support/real.js';
import {
  after,
  aggregate,
  figureOf,
  groupby,
  kinds,
  laidOut,
  letters,
  menu,
  migrateAndVerify,
  styled,
  x,
  y,
} from './support.js';

const real = useReleases();
const dimensions = [{ values: x }, { values: y }];
const stacked = (...transforms) => ({
  x,
  y,
  stackgroup: 's',
  ...(transforms.length > 0 && { transforms }),
});

describe('draws the same:', () => {
  test.each(
    Object.entries({
      'older spellings': figureOf(
        { x, y },
        { type: 'filter', filtersrc: 'y', operation: '>', value: 1 },
        groupby({ style: { a: { marker: { color: 'red' } } } }),
      ),
      'a count into markers that are not drawn': figureOf(
        { x, y, mode: 'lines', marker: { color: y } },
        groupby(),
        aggregate('marker.color', 'count'),
      ),
      'a filter in another calendar': figureOf(
        { x: ['5780-01-01', '5780-02-01', '5781-01-01'], xcalendar: 'hebrew', y },
        after('2020-04-01', { target: 'x', calendar: 'gregorian' }),
      ),
      'base64 arrays': figureOf(
        { x: { dtype: 'i1', bdata: 'AQIDBAUG' }, y },
        groupby({ groups: { dtype: 'i1', bdata: 'AQEBAgIC' } }),
        after(1, { target: 'x' }),
      ),
      'a count as the missing coordinate': figureOf(
        { type: 'bar', x: kinds },
        aggregate('y', 'count', 'x'),
      ),
      'a count as marker size': figureOf(
        { x, y, marker: { sizeref: 0.1 } },
        aggregate('marker.size', 'count'),
      ),
      'a style that shows markers on a line': figureOf(
        { x, y, mode: 'lines', marker: { size: 20, color: 'red' } },
        styled({ mode: 'markers' }),
      ),
      'a style with a colour scale': figureOf(
        { x, y, marker: { color: y } },
        styled({ marker: { colorscale: 'Viridis', cmin: 0, cmax: 20 } }),
      ),
      'a style with error bars': figureOf({ x, y }, styled({ error_y: { value: 10 } })),
      'a name that quotes meta': figureOf({ x, y, meta: ['sales'], name: '%{meta[0]}' }, after(2)),
      'groups hidden in the legend that sort by category': figureOf(
        { x: ['p', 'r', 'q', 'q', 'p', 'r'], y, visible: 'legendonly' },
        groupby(),
        { type: 'sort' },
      ),
      'a shared colour axis': figureOf(
        { x, y, marker: { color: y, coloraxis: 'coloraxis' } },
        after(3, { operation: '<' }),
      ),
      'a fill past an emptied trace': {
        data: [
          { x, y },
          { x, y, transforms: [after(9)] },
          { x, y: x, fill: 'tonexty' },
        ],
      },
      'an emptied histogram beside another': {
        data: [
          { type: 'histogram', x: y },
          { type: 'histogram', x, transforms: [after(9)] },
        ],
      },
      'an emptied histogram beside a bar': laidOut(
        {
          data: [
            { type: 'histogram', x, transforms: [after(9)] },
            { type: 'bar', y },
          ],
        },
        { barmode: 'overlay' },
      ),
      'matching category axes': laidOut(
        {
          data: [
            { x: ['z', 'q'], y },
            { x: kinds, y, xaxis: 'x2', transforms: [groupby()] },
          ],
        },
        { xaxis2: { matches: 'x' } },
      ),
      'colours of slices from removed rows': figureOf(
        { type: 'pie', labels: kinds, values: y, marker: { colors: ['red', 'blue'] } },
        after(2),
      ),
      'contours of a histogram': figureOf({ type: 'histogram2dcontour', x, y }, after(2)),
      'a heatmap from columns': figureOf(
        { type: 'heatmap', x: kinds, y: letters, z: y },
        after(2, { target: 'z' }),
      ),
      'a choropleth': figureOf(
        { type: 'choropleth', locations: ['FRA', 'DEU', 'FRA'], z: y },
        aggregate('z', 'sum', 'locations'),
      ),
      dimensions: figureOf({ type: 'splom', dimensions }, after(2)),
      'colours after a hidden trace': {
        data: [
          { y, visible: false },
          ...[{ mode: 'none', fill: 'toself' }, { marker: { color: y, size: y } }].map((trace) => ({
            x,
            y,
            ...trace,
            transforms: [groupby()],
          })),
        ],
      },
      'frames with a base, without a name, and inside a button': {
        data: [
          { x, y, transforms: [groupby(), after(2)] },
          { x, y },
        ],
        frames: [
          { name: 'a', data: [{ transforms: [{}, { value: 4 }] }] },
          { name: 'b', baseframe: 'a', data: [{ y: x }], traces: [1] },
          { data: [{ 'transforms[1].value': 0 }] },
        ],
        layout: {
          updatemenus: [
            { buttons: [{ method: 'animate', args: [{ data: [{ 'transforms[1].value': 5 }] }] }] },
          ],
        },
      },
      'a stated axis type under a slider': laidOut(figureOf({ type: 'bar', x, y }, after(2)), {
        xaxis: { type: 'category' },
        updatemenus: [
          menu(['transforms[0].value', 1], ['transforms[0].value', 4]),
          { buttons: [{ method: 'relayout', args: ['yaxis.type', 'log'] }] },
        ],
      }),
      'groups that differ from button to button, beside a menu that hides them': laidOut(
        {
          data: [
            { x, y: x, name: 'line', line: { color: 'black' } },
            { x, y, transforms: [groupby()] },
          ],
        },
        {
          updatemenus: [
            menu(
              ['transforms[0].groups', [[1, 1, 1, 2, 2, 2]], [1]],
              ['transforms[0].groups', [x], [1]],
            ),
            menu(['visible', false, [1]], ['visible', true, [1]]),
          ],
        },
      ),
      'a date filter on a trace that a button first shows': laidOut(
        figureOf(
          { x: ['2020-01-01', '2020-02-01', '2020-03-01'], y, visible: false },
          after('2020-01-15', { target: 'x' }),
        ),
        { updatemenus: [menu(['visible', true], ['visible', false])] },
      ),
      'categories that an empty list of transforms put first': {
        data: [
          { type: 'bar', x: ['a', 'b'], y: [1, 2] },
          { type: 'bar', x: ['c', 'b'], y: [1, 2], transforms: [] },
        ],
      },
      'an overlaid histogram that a filter leaves one value': laidOut(
        figureOf({ type: 'histogram', x: [2.25, 9] }, after(5, { target: 'x', operation: '<' })),
        { barmode: 'overlay' },
      ),
      'violins whose removed rows were the less dense': figureOf(
        { type: 'violin', y: [-50, 40, 1, 1.5, 2, 3] },
        after(2),
      ),
      'a selection before an aggregate without groups': figureOf(
        { y: [6, -1], selectedpoints: [1] },
        { type: 'sort', target: 'y' },
        { type: 'aggregate' },
      ),
      'a button that adds groups on a sorted axis': laidOut(
        { data: [{ x: kinds, y }] },
        {
          xaxis: { categoryorder: 'category descending' },
          updatemenus: [menu(['transforms', [[groupby()]]])],
        },
      ),
      'a button for a trace that only the groups would bring': laidOut(figureOf({ y }, groupby()), {
        updatemenus: [menu(['y', [x], [1]], ['opacity', [0.5, 0.2], [0, 1]])],
      }),
      'new coordinates after a pie, which clears the type of the first axes': laidOut(
        { data: [{ type: 'pie', values: y }, ...figureOf({ x, y }, groupby()).data] },
        { xaxis: { type: 'category' }, updatemenus: [menu(['x', [y], [1]])] },
      ),
      'new coordinates while every trace is hidden': laidOut(
        figureOf({ type: 'histogram', x: kinds }, { type: 'aggregate' }),
        { updatemenus: [menu(['visible', false]), menu(['x', [letters]])] },
      ),
      'a new name for an emptied box': laidOut(
        { data: [...figureOf({ type: 'box', y }, after(9)).data, { type: 'histogram', x }] },
        { updatemenus: [menu(['name', 'renamed', [0]])] },
      ),
      'an emptied trace that alone gave the axis its type': laidOut(
        { data: [...figureOf({ x, y }, after(9)).data, { type: 'box' }] },
        { updatemenus: [menu(['visible', false])] },
      ),
      'an emptied histogram with a number of bins': figureOf(
        { type: 'histogram', x, nbinsx: 3 },
        after(9),
      ),
      'an emptied heatmap on an axis that is ordered by value': laidOut(
        figureOf({ type: 'heatmap', x: kinds, y: letters, z: y }, after(9)),
        { xaxis: { categoryorder: 'total descending' } },
      ),
      'a button that adds groups on an axis that is ordered by value': laidOut(
        { data: [{ type: 'bar', x: kinds, y }] },
        {
          xaxis: { categoryorder: 'total descending' },
          updatemenus: [menu(['transforms', [[groupby()]]])],
        },
      ),
      'an emptied trace on a colour axis': figureOf(
        { y, marker: { color: y, coloraxis: 'coloraxis' } },
        after(9),
      ),
      'metadata and shared columns': {
        ...figureOf(
          { y: 'c', metadata: [{ name: 'n', values: letters }] },
          groupby({ groups: 'metadata.n' }),
        ),
        dataset: [{ id: 'c', values: y }],
      },
    }),
  )('%s', async (_, figure) => {
    const { result, verification } = await migrateAndVerify(real, figure);
    expect([result.status, verification.outcome]).toEqual(['migrated', 'verified']);
  });
});

describe('is changed, since 2.35.3', () => {
  test.each<[string, object]>([
    [
      'moved those without a position',
      laidOut(figureOf({ type: 'box', y }, groupby({ groups: [5, 3, 5, 3, 5, 3] })), {
        xaxis: { type: 'date' },
      }),
    ],
    [
      'counted each transformed box',
      laidOut(figureOf({ type: 'box', x: kinds, y }, groupby()), { boxmode: 'group' }),
    ],
    [
      'let the rows that were removed count',
      figureOf({ type: 'violin', y: [1, 1, 1.01, 4, 5, 9], bandwidth: 0.5 }, after(2)),
    ],
    ['put the transformed traces at the bottom', { data: [stacked(), stacked(after(0))] }],
    ['broke the stack apart', { data: [stacked(after(0)), stacked(after(9)), stacked(after(0))] }],
    [
      'did not draw the counts',
      figureOf({ type: 'pie', labels: kinds }, aggregate('values', 'count', 'labels')),
    ],
    ['listed a pie in the legend', figureOf({ type: 'pie', labels: kinds, values: y }, after(9))],
    ['lost the values of the dimensions', figureOf({ type: 'splom', dimensions }, groupby())],
    [
      'threw on prices',
      figureOf({ type: 'ohlc', x, open: x, high: y, low: x, close: y }, after(9)),
    ],
    [
      'gave the one bin',
      laidOut(figureOf({ type: 'histogram', x: [1, 5, 6, 7] }, groupby({ groups: [1, 2, 2, 2] })), {
        barmode: 'overlay',
      }),
    ],
    [
      'binned the histogram after this emptied one',
      {
        data: [
          { type: 'histogram', x: [100, 200], transforms: [after(9)] },
          { type: 'histogram', x },
        ],
      },
    ],
    [
      'threw when it binned these histograms',
      {
        data: [
          { type: 'histogram', x, visible: 'legendonly' },
          { type: 'histogram', x, transforms: [] },
        ],
      },
    ],
    [
      'counted each transformed box',
      laidOut(
        { data: [1, 2].map(() => ({ type: 'box', x: kinds, y, transforms: [] })) },
        { boxmode: 'group' },
      ),
    ],
    [
      'threw when it sorted the categories',
      laidOut(
        { data: [{ y }, ...figureOf({ x: kinds, y }, after(2)).data] },
        { xaxis: { type: 'category', categoryorder: 'category ascending' } },
      ),
    ],
    [
      'threw on selectedpoints',
      figureOf({ x, y, selectedpoints: [] }, after(2, { preservegaps: true }), { type: 'sort' }),
    ],
    [
      'transformed hoverinfo twice',
      figureOf(
        { type: 'barpolar', r: y, hoverinfo: ['r', 'theta', 'text', 'name', 'all', 'none'] },
        after(2),
      ),
    ],
    ['blank the names', figureOf({ y }, groupby(), { type: 'groupby' })],
    [
      "set this toggle's state",
      laidOut(figureOf({ y }), {
        updatemenus: [
          {
            buttons: [{ args: ['transforms', [[after(2)]]], args2: ['transforms', [[after(4)]]] }],
          },
          menu(['opacity', 0.5]),
        ],
      }),
    ],
  ])('%s', async (cause, figure) => {
    const { result, verification } = await migrateAndVerify(real, figure);
    const messages = new Set(result.reasons.map(({ message }) => message));
    expect([...messages]).toEqual([expect.stringContaining(cause)]);
    expect(verification.declared).not.toEqual([]);
  });
});

test.each([
  ['group', true, styled({ visible: 'legendonly' })],
  ['plain trace', 'legendonly', groupby()],
])(
  'a hidden %s that would have reordered the categories is warned of',
  async (_, visible, grouping) => {
    const { result, verification } = await migrateAndVerify(real, {
      data: [
        { x: ['z', 'b'], y: [1, 2], visible },
        { x: letters, y, transforms: [grouping] },
      ],
    });
    expect(result.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/categories/),
    ]);
    expect(verification.declared).not.toEqual([]);
  },
);

describe('from 1.41', () => {
  const verified = (figure) => migrateAndVerify(real, figure, { from: '1.41' });

  test('the colour scale stays the one that the rows before a filter chose', async () => {
    const marker = { color: [-5, -4, 1, 2, 3, 4] };
    const { result, verification } = await verified(figureOf({ y, marker }, after(2)));
    expect([result.figure.data[0].marker.colorscale, verification.declared]).toEqual(['RdBu', []]);
  });

  test('text inside transformed bars needs no colour of its own', async () => {
    const bars = { type: 'bar', y, text: letters, textposition: 'inside' };
    const { result, verification } = await verified(figureOf(bars, after(2)));
    expect([result.figure.data[0].insidetextfont, verification.outcome]).toEqual([
      undefined,
      'verified',
    ]);
  });

  test.each<[string, object]>([
    [
      'skip categories',
      laidOut(
        figureOf({ type: 'bar', x: letters, y }, after('b', { target: 'x', operation: '!=' })),
        {
          xaxis: { categoryorder: 'category ascending' },
        },
      ),
    ],
    [
      'disturb the bars beside it',
      figureOf(
        { type: 'histogram', x: [2, null] },
        groupby({ groups: ['a', 'b'] }),
        after(0, { target: 'x' }),
      ),
    ],
  ])('is changed where bars %s', async (cause, figure) => {
    const { result, verification } = await verified(figure);
    expect(result.reasons.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
    expect(verification.declared).not.toEqual([]);
  });
});

test('from 1.58, a filter on a typed array that was ignored is applied, and said to be', async () => {
  const figure = figureOf({ y: Float64Array.from(y) }, after(3, { target: 'y' }));
  const { result, verification } = await migrateAndVerify(real, figure, { from: '1' });
  expect(result.figure.data[0].y).toEqual([4, 5, 9]);
  expect(result.reasons[0].message).toContain('ignored a transform that reads a typed array');
  expect(verification.declared).not.toEqual([]);
});
