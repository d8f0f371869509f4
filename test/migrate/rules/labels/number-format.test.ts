import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { runs } from '../../../support/runs.js';
import { draw, pageOf } from '../painting.js';
import { heat, line, withButtons } from '../parts.js';
import { testCases } from '../support.js';

const shares = { y: [0.123, 0.41] };
const withFormat = (tickformat, y = shares.y) => ({
  data: [{ y }],
  layout: { yaxis: { tickformat } },
});

testCases('number-format', [
  [
    "a template's format is left on an axis of dates, which prints it as written",
    {
      from: '1',
      status: 'unchanged',
      data: [{ x: ['2021-03-04', '2021-03-06'], y: [1, 2] }],
      layout: { template: { layout: { xaxis: { hoverformat: 's' } } } },
    },
  ],
  [
    "a carpet's date axis takes no number format",
    {
      from: '1',
      status: 'unchanged',
      data: [
        {
          type: 'carpet',
          a: [1, 2],
          b: [1, 2],
          y: [
            [1, 2],
            [3, 4],
          ],
          aaxis: { type: 'date', tickformat: 'f' },
        },
      ],
    },
  ],
  [
    'the labels that d left blank on a log axis are declared',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [2, 9] }],
      layout: { yaxis: { type: 'log', tickformat: 'd' } },
    },
  ],

  [
    'a hoverformat that now applies also spells listed ticks',
    {
      status: 'changed',
      data: [{ y: [2, 7] }],
      layout: { yaxis: { hoverformat: '+.1f', tickvals: [6] } },
    },
  ],
  [
    "a tickformat that now applies also spells a waterfall's text",
    {
      status: 'changed',
      data: [{ type: 'waterfall', y: [2, 7], textinfo: 'final' }],
      layout: { yaxis: { tickformat: '+.1f' } },
    },
  ],

  [
    'a template alone is enough',
    { from: '1', status: 'migrated', data: [{ ...shares, mode: 'text', texttemplate: '%{y:%}' }] },
  ],

  [
    'ticks, their stops and a colour bar keep their digits',
    {
      from: '1',
      data: [{ ...heat, colorbar: { tickformat: '%' } }],
      layout: {
        xaxis: { tickformat: '.1f%' },
        yaxis: { tickformatstops: [{ dtickrange: [null, 9], value: '$.f' }] },
      },
      becomes: {
        data: [{ colorbar: { tickformat: '.0%' } }],
        layout: { xaxis: { tickformat: '.1f' }, yaxis: { tickformatstops: [{ value: '$' }] } },
      },
    },
  ],
  [
    'templates, tables and indicators keep theirs',
    {
      from: '1',
      data: [
        {
          ...shares,
          mode: 'text',
          texttemplate: ['%{y:%}', 'about %{y:2f}'],
          hovertemplate: '%{y:,f}',
        },
        { type: 'table', cells: { values: [[0.123], [1234.5]], format: ['%', [',f']] } },
        { type: 'indicator', value: 0.123, number: { valueformat: '%' } },
      ],
      becomes: {
        data: [
          { texttemplate: ['%{y:.0%}', 'about %{y:.0f}'] },
          { cells: { format: ['.0%', [',.0f']] } },
          { number: { valueformat: '.0%' } },
        ],
      },
    },
  ],
  [
    'a template, a button and a frame keep theirs',
    {
      from: '1',
      ...withButtons([shares], { template: { layout: { xaxis: { tickformat: 'f' } } } }, [
        'relayout',
        'yaxis.tickformat',
        '%',
      ]),
      frames: [{ name: 'a', layout: { yaxis: { tickformat: '$f' } } }],
    },
  ],
  [
    'a sign keeps working on plotly.js 2',
    {
      from: '1',
      to: 2,
      ...withFormat('+.1f'),
      becomes: { layout: { yaxis: { tickformat: '0>+.1f' } } },
    },
  ],
  ['trillions get no exponent', { from: '1', ...withFormat(',', [1e12, 4e12]) }],
  ['a prefix for thousands keeps a seventh digit', { from: '1', ...withFormat('s', [1234567, 2]) }],
  [
    'but needs nothing for round numbers',
    { from: '1', status: 'unchanged', ...withFormat('s', [12000, 500]) },
  ],
  [
    'a date axis has no number format',
    {
      from: '1',
      status: 'unchanged',
      data: [{ x: ['2020-01-01', '2020-03-01'], y: [1, 2] }],
      layout: { xaxis: { tickformat: '%b' } },
    },
  ],
  [
    'a sign that starts to work is declared',
    { from: '3', status: 'changed', ...withFormat('+.1f') },
  ],
  [
    'a tilde that starts to work is declared',
    { from: '1', status: 'changed', ...withFormat('~%') },
  ],
  [
    'fractions that were blank are declared',
    { from: '1', status: 'changed', data: [{ ...shares, mode: 'text', texttemplate: '%{y:d}' }] },
  ],
  [
    'a quartile that d left blank gets a warning',
    {
      from: '1',
      status: 'warned',
      data: [{ type: 'box', y: [1, 2, 4, 9] }],
      layout: { yaxis: { tickformat: 'd' } },
    },
  ],
  [
    'so does an error',
    {
      from: '1',
      status: 'warned',
      data: [{ y: [10, 90], error_y: { type: 'sqrt' } }],
      layout: { yaxis: { hoverformat: ',d' } },
    },
  ],
  [
    'a price that d left blank is declared',
    {
      from: '1',
      status: 'changed',
      data: [{ type: 'ohlc', x: [1], open: [20], high: [90], low: [10.5], close: [30] }],
      layout: { yaxis: { tickformat: 'd' } },
    },
  ],
  [
    'so is a fraction beside a trace that has no x',
    {
      from: '1',
      status: 'changed',
      data: [{ x: [0.5, 90], y: [1, 2] }, { y: [3, 4] }],
      layout: { xaxis: { hoverformat: 'd' } },
    },
  ],
  [
    'a share keeps its digits, though the data has few',
    {
      from: '1',
      data: [
        { type: 'bar', y: [1] },
        { type: 'bar', y: [2] },
      ],
      layout: { barnorm: 'percent', yaxis: { tickformat: 's' } },
    },
  ],
  [
    'a number format on dates is left alone, though a button might bring numbers',
    {
      from: '1',
      status: 'unchanged',
      data: [{ x: ['2020-01-01', '2020-02-01'], y: [1, 2] }],
      layout: {
        xaxis: { tickformat: 'f' },
        updatemenus: [{ buttons: [{ method: 'relayout', args: ['showlegend', true] }] }],
      },
    },
  ],
  [
    "a funnel's text follows its axis's hoverformat",
    {
      status: 'changed',
      data: [{ type: 'funnel', x: [9, 4] }],
      layout: { xaxis: { hoverformat: '+.1f' } },
    },
  ],
  [
    'a fraction that dx gives was blank under d',
    {
      from: '1',
      status: 'changed',
      data: [{ y: [1, 3], x0: 3, dx: 0.5 }],
      layout: { xaxis: { hoverformat: 'd' } },
    },
  ],
  [
    'a whole angle can have been blank on hover',
    {
      from: '1',
      status: 'warned',
      data: [{ type: 'scatterpolar', r: [1], theta: [2022] }],
      layout: { polar: { angularaxis: { hoverformat: 'd' } } },
    },
  ],
  [
    'a box that is turned against its only column lies along numbers',
    {
      from: '3',
      status: 'changed',
      data: [{ type: 'box', orientation: 'h', y: [1, 2, 2] }],
      layout: { xaxis: { tickformat: '+.1f' } },
    },
  ],
  [
    "the template's format reaches the traces of a second axis",
    {
      from: '3',
      status: 'changed',
      data: [{ y: [2, 9], yaxis: 'y2' }],
      layout: { template: { layout: { yaxis: { hoverformat: '(.1f' } } } },
    },
  ],
  ...[
    ['.2s', 0.345, 'changed'],
    ['.3s', 1005, 'changed'],
    ['.2r', -0.345, 'changed'],
    ['.2p', 1450, 'changed'],
    ['.2s', 1450, 'unchanged'],
    ['.2r', 0.285, 'unchanged'],
    ['.2g', 0.345, 'unchanged'],
  ].map(([hoverformat, half, status]) => [
    `${half} under ${hoverformat} is ${status}`,
    { from: '1', status, data: [{ y: [half] }], layout: { yaxis: { hoverformat } } },
  ]),
  [
    'the quartiles of a box lie along numbers',
    {
      status: 'changed',
      data: [{ type: 'box', x: ['a'], q1: [2], median: [4], q3: [5] }],
      layout: { yaxis: { hoverformat: '(.1f' } },
    },
  ],
]);

const formats = fc
  .tuple(
    ...[
      ['', '', '', '>', '*<'],
      ['', '', '+', ' ', '('],
      ['', '', '$', '#'],
      ['', '', '', '0', '2', '08'],
      ['', ','],
      ['', '.', '.0', '.2', '.10'],
      ['', '', '', '~'],
      ['', ...'ffff%%dsegnprxF'],
      ['', '', '', '%', ' kg'],
    ].map((choices) => fc.constantFrom(...choices)),
  )
  .map((parts) => parts.join(''));

async function spellerOf(release) {
  const { _fullLayout } = await draw(pageOf(release), { data: [line] });
  return (format, value) => _fullLayout._d3locale.numberFormat(format)(value).replaceAll(' ', '');
}

test.each([
  ['1', 4],
  ['1', 2],
  ['2', 4],
])('from %s to %s, any format spells as it did or is declared', async (from, to) => {
  const [before, after] = [await spellerOf(from), await spellerOf(`${to}`)];
  const outcomes = { unchanged: 0, migrated: 0, changed: 0 };
  for (const format of fc.sample(formats, runs(1000))) {
    const values = /[dx]/.test(format) ? [3, -42, 1234567] : [0.25, 3, -42.5, 1234567];
    const { status, figure } = migrate(
      { data: [{ y: values }], layout: { yaxis: { hoverformat: format } } },
      { from, to },
    );
    outcomes[status]++;
    if (status === 'changed' || !format) continue;
    const kept = figure.layout.yaxis.hoverformat;
    expect([format, values.map((value) => after(kept, value))]).toEqual([
      format,
      values.map((value) => before(format, value)),
    ]);
  }
  expect(outcomes.changed).toBeLessThan(outcomes.unchanged + outcomes.migrated);
});

test.each([
  ['2', { yaxis: { tickformat: '+.1f' } }, {}],
  ['2', {}, { hovertemplate: '%{x|%G} %{y:+.1f}' }],
  ['1', { yaxis: { tickformat: 'd' } }, { error_y: { value: 5 } }],
])(
  'a format that is only reported stays as it is beside another edit: %s %j %j',
  (from, layout, more) => {
    const data = [{ x: ['2020-01-01', '2020-02-01'], y: [1, 2], ...more }];
    const { status, figure } = migrate({ data, layout: { ...layout, title: 'Sales' } }, { from });
    expect(status).toBe('changed');
    expect(figure).toEqual({ data, layout: { ...layout, title: { text: 'Sales' } } });
  },
);
