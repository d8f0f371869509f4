import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLOR_NAMES } from '../../../../src/figure/color-names.js';
import { parseCssColor, parseLenientColor } from '../../../../src/figure/color.js';
import { migrate } from '../../../../src/migrate/migrate.js';
import { runs } from '../../../support/runs.js';
import { draw, pageOf } from '../painting.js';
import { heat, line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const FRACTIONS = 'rgb(0.9, 0.4, 0)';

testCases('colors', [
  [
    'a colour that only plotly.js 4 reads is declared',
    { status: 'changed', data: [{ ...line, line: { color: 'rgba(255, 0, 0)' } }] },
  ],
  [
    'colours keep their value in lists, scales, fonts and templates',
    {
      data: [
        {
          type: 'bar',
          y: [1, 2, 3],
          marker: {
            color: ['f00', 'hsl(120, 100, 25)', 'rgb(255, 0, 0, 0.5)'],
            line: { color: { r: 1, g: 2, b: 3 } },
          },
        },
        {
          ...heat,
          colorscale: [
            [0, 'rgb(0.2, 0.4, 0.6)'],
            [1, 'hsv(0, 1, 1)'],
          ],
        },
        line,
      ],
      layout: {
        font: { color: 'rgb (9, 9, 9)' },
        template: { layout: { colorway: ['rgb(1.0, 0.5, 0)', '00ff00'] } },
      },
    },
  ],
  ...[
    ['in an object for restyle', 'migrated', ['restyle', { 'marker.color': [FRACTIONS] }, [0]]],
    ['in one for relayout', 'migrated', ['relayout', { plot_bgcolor: FRACTIONS }]],
    ['beside a key', 'unchanged', ['relayout', 'plot_bgcolor', FRACTIONS]],
    [
      'in a list for each point',
      'unchanged',
      ['restyle', { 'marker.color': [[FRACTIONS, 'red']] }],
    ],
  ].map(([where, status, call]) => [
    `fractions ${where} are ${status}`,
    { status, ...withButtons([line], {}, call) },
  ]),
  [
    "a table's colour for each cell was never scaled",
    {
      status: 'unchanged',
      data: [{ type: 'table', cells: { values: [[1]], fill: { color: [[FRACTIONS]] } } }],
    },
  ],
]);

const [old, current] = ['2', '4'].map(pageOf);

const barsOf = (color) => ({ data: [{ type: 'bar', y: color.map(() => 1), marker: { color } }] });

async function fills(page, figure) {
  const bars = (await draw(page, figure)).querySelectorAll('.bars path');
  return Array.from(bars, ({ style }) => [
    ...style.getPropertyValue('fill').match(/\d+/g).map(Number),
    Number(style.getPropertyValue('fill-opacity')),
  ]);
}

/** The colours whose channels are further apart than the rounding of one step. */
function mismatches(colors, expected, actual) {
  expect(actual).toHaveLength(colors.length);
  const isClose = (a, b) =>
    a.every((value, at) => Math.abs(value - b[at]) <= (at === 3 ? 0.005 : 1));
  return colors.flatMap((color, at) =>
    isClose(expected[at], actual[at]) ? [] : [[color, expected[at], actual[at]]],
  );
}

const value = fc.constantFrom(
  ...'0 1 1.0 0.25 .5 40 100 200 255 400 -5 12.5 30% 100% 150%'.split(' '),
);
const call = fc
  .tuple(
    fc.constantFrom('rgb', 'rgba', 'hsl', 'hsla', 'hsv', 'hsva', 'RGB'),
    fc.constantFrom('(', '(', '(', ' (', ' '),
    fc.array(value, { minLength: 3, maxLength: 4 }),
    fc.constantFrom(',', ', ', ' '),
  )
  .map(
    ([space, open, values, comma]) =>
      `${space}${open}${values.join(comma)}${open === ' ' ? '' : ')'}`,
  );
const hex = fc.stringMatching(/^#?[a-f][0-9a-fA-F]{2,7}$/);
const colors = [
  ...COLOR_NAMES.keys(),
  'burntsienna',
  ' Red ',
  ...fc.sample(fc.oneof(call, call, call, hex), runs(400)),
];
const BLACK = [0, 0, 0, 1];

test('plotly.js 4 paints a colour as figshift reads it', async () => {
  const expected = colors.map((color) => parseCssColor(color) ?? BLACK);
  expect(mismatches(colors, expected, await fills(current, barsOf(colors)))).toEqual([]);
});

test('every colour that plotly.js 2 read is painted the same once migrated', async () => {
  const figure = barsOf(colors.filter(parseLenientColor));
  const result = migrate(figure, { from: '2' });
  expect(result.status).toBe('migrated');
  const [before, after] = [await fills(old, figure), await fills(current, result.figure)];
  expect(mismatches(figure.data[0].marker.color, before, after)).toEqual([]);
});
