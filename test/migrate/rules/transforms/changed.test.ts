// Faults of the source releases, each held to real plotly.js.
import { describe, expect, test } from 'vitest';
import { useReleases } from '../../../support/real.js';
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
    [
      "ignore the template's fill",
      laidOut(
        { data: [stacked(after(0))] },
        { template: { data: { scatter: [{ fill: 'toself' }] } } },
      ),
    ],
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

test('an empty axis that keeps its type while every trace is hidden is warned of', async () => {
  const dates = ['2021-07-04', '2021-07-05'];
  const data = [{ x: dates, y }, ...figureOf({ x: dates, y }, after(9)).data];
  const updatemenus = [menu(['x', [dates], [1]]), menu(['visible', false])];
  const { result, verification } = await migrateAndVerify(real, { data, layout: { updatemenus } });
  expect(result.warnings.at(-1).message).toContain('can now keep its type');
  expect(verification.declared).not.toEqual([]);
});

describe('from 1.41', () => {
  const verified = (figure) => migrateAndVerify(real, figure, { from: '1.41' });

  test('the colour scale stays the one that the rows before a filter chose', async () => {
    const marker = { color: [-5, -4, 1, 2, 3, 4] };
    const { result, verification } = await verified(figureOf({ y, marker }, after(2)));
    expect([result.figure.data[0].marker.colorscale, verification.declared]).toEqual(['RdBu', []]);
  });

  test('the first group decides the type of the axis, not the whole trace', async () => {
    const figure = figureOf(
      { type: 'bar', x: ['', 'elm', 1, 'ash'], y },
      groupby({ groups: [1, 1, 2, 1] }),
    );
    const { result, verification } = await verified(figure);
    expect([result.figure.layout?.xaxis?.type, verification.outcome]).toEqual([
      undefined,
      'verified',
    ]);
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
