import { expect, test } from 'vitest';
import { settingsIn } from '../../../../scripts/generate-additions.js';
import { atLeast, LATEST } from '../../../../src/figure/version.js';
import { migrate } from '../../../../src/migrate/migrate.js';
import { RULES } from '../../../../src/migrate/rules/all.js';
import { ADDITIONS } from '../../../../src/migrate/rules/newer/additions.generated.js';
import { useReleases } from '../../../support/real.js';
import { line, withButtons } from '../parts.js';
import { statusBy, testCases } from '../support.js';

const real = useReleases();
const bars = { type: 'bar', x: ['a', 'b', 'c'], y: [1, 3, 2] };
const changed = (title, from, data, layout) => [title, { from, status: 'changed', data, layout }];

testCases('newer-attributes', [
  changed('a hover format', '1', [{ ...line, yhoverformat: '.2f' }]),
  changed('a subtitle', '1', [line], { title: { text: 'Rain', subtitle: { text: 'in mm' } } }),
  changed('the width of a box', '1.41', [{ type: 'box', y: [1, 2, 5], width: 0.2 }]),
  changed('a choice on a second axis', '1.41', [{ ...bars, xaxis: 'x2' }], {
    xaxis2: { categoryorder: 'total descending' },
  }),
  changed('a symbol in a list', '1', [{ ...line, marker: { symbol: ['arrow', 'x', 'x'] } }]),
  changed('a hover mode', '1.41', [line, line], { hovermode: 'x unified' }),
  changed('a trace type', '1.41', [{ type: 'waterfall', y: [1, 3, -2] }]),
  changed('a line across a subplot', '1.41', [line], {
    shapes: [{ type: 'line', xref: 'x domain', x0: 0, x1: 1, y0: 2, y1: 2 }],
  }),
  [
    'what only a button sets',
    {
      from: '1',
      status: 'changed',
      ...withButtons([line], {}, ['relayout', { 'yaxis.autorangeoptions.clipmax': 2 }]),
    },
  ],
  [
    'a look gets a warning',
    { from: '1', status: 'warned', data: [line], layout: { font: { weight: 'bold' } } },
  ],
  [
    'defaults, blanks and the template, as plotly.py writes them, get none',
    {
      from: '1',
      status: 'unchanged',
      data: [{ ...bars, zorder: 0, marker: { pattern: { shape: '' } } }],
      layout: { template: { data: { bar: [{ marker: { pattern: { size: 10 } } }] } } },
    },
  ],
]);

const statusOf = (figure, options) => statusBy('newer-attributes', migrate(figure, options));

test('a release within a major line knows only what came before it', () => {
  const figure = { data: [bars], layout: { xaxis: { labelalias: { a: 'Apples' } } } };
  expect(['2.18.2', '2.19.0'].map((from) => statusOf(figure, { from }))).toEqual([
    'changed',
    'unchanged',
  ]);
});

test('a guessed source gets a warning only, and a target that is too old for it nothing', () => {
  const figure = { data: [line], layout: { yaxis: { exponentformat: 'SI extended' } } };
  expect(statusOf(figure, {})).toBe('warned');
  expect(statusOf(figure, { from: '1', to: 2 })).toBe('unchanged');
});

test.each(RULES)('what $name writes is not reported on a second run', ({ example }) => {
  const first = migrate(example.figure, { from: '1.41' });
  const said = ({ reasons, warnings }) =>
    [...reasons, ...warnings].filter(({ rule }) => rule === 'newer-attributes');
  expect(said(first)).toEqual(
    expect.arrayContaining(said(migrate(first.figure, { from: '1.41' }))),
  );
});

test.each(Object.values(LATEST))('the table agrees with the schema of %s', async (version) => {
  const known = new Set(settingsIn(await real.get(version).schema()).map(({ id }) => id));
  const wrong = ADDITIONS.flatMap(([since, holders, settings]) =>
    holders
      .split(' ')
      .flatMap((holder) => Object.keys(settings).map((path) => `${holder} ${path}`))
      .filter((id) => known.has(id) !== atLeast(version, since)),
  );
  expect(wrong).toEqual([]);
});
