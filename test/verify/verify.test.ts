import { describe, expect, test } from 'vitest';
import { EngineError } from '../../src/engine/real-plotly.js';
import { standInFor } from '../../src/figure/version.js';
import { migrate } from '../../src/migrate/migrate.js';
import { verifyMigration } from '../../src/verify/verify.js';
import { useReleases } from '../support/real.js';

const real = useReleases();
const bars = { type: 'bar', x: ['a', 'b', 'c'], y: [131, 141, 60] };

/** Verifies `after` as if a migration had made it of `figure`, with these reasons. */
function verify(figure, from, after = figure, reasons: any[] = []): Promise<any> {
  const result = { ...migrate(figure, { from, only: [] }), figure: after, reasons, warnings: [] };
  return verifyMigration(figure, result, real);
}
const pathsOf = ({ differences = [] }) => differences.map(({ path }) => path);

describe('a figure that is left as it is', () => {
  test.each([
    [
      'a percent format',
      { data: [{ y: [0.1, 0.5] }], layout: { yaxis: { tickformat: '%' } } },
      'axes.y.ticks',
    ],
    [
      'a half-open range',
      { data: [bars], layout: { yaxis: { range: [null, 100] } } },
      'axes.y.range',
    ],
    [
      'markers that were missing',
      { data: [{ type: 'scatterternary', ids: ['p', 'q'], a: [1, 2], b: [3, 1], c: [1, 1] }] },
      'traces[0].shown',
    ],
    [
      'a row of cells that leaves a log axis',
      {
        data: [{ type: 'heatmap', y: [0, 10, 20], z: [[1], [2], [3]] }],
        layout: { yaxis: { type: 'log' } },
      },
      'traces[0].measures.cells[0]',
    ],
    ['compare hover', { data: [bars, bars] }, 'layout.hovermode'],
    [
      'the upload button',
      { data: [bars], config: { displayModeBar: true } },
      'layout.modebar.upload',
    ],
    [
      'a button that now throws',
      { data: [bars], config: { modeBarButtons: [['sendDataToCloud']] } },
      'error',
    ],
    [
      'a format in a table whose header has markup',
      {
        data: [
          {
            type: 'table',
            header: { values: ['<b>Share</b><br>of all'] },
            cells: { values: [[0.2]], format: ['%'] },
          },
        ],
      },
      'traces[0].texts',
    ],
    [
      'a relative delta',
      {
        data: [
          {
            type: 'indicator',
            mode: 'delta',
            value: 374,
            delta: { reference: 300, relative: true },
          },
        ],
      },
      'traces[0].texts',
    ],
  ])('fails for %s', async (_, figure, path) => {
    expect(pathsOf(await verify(figure, '1.58'))).toContain(path);
  });

  test.each(['treemap', 'sunburst'])('passes as a plain %s', async (type) => {
    const figure = { data: [{ type, labels: ['a', 'b', 'c'], parents: ['', 'a', 'a'] }] };
    expect(await verify(figure, '1.58')).toEqual({
      outcome: 'verified',
      declared: [],
      drawnBy: { from: '1.58.5', to: ['4.3.1'], in: 'jsdom' },
    });
  });

  test('passes with a look where only the padding differs', async () => {
    const figure = { data: [{ ...bars, text: bars.x, textposition: 'outside' }] };
    const { outcome, looks } = await verify(figure, '2');
    expect(outcome).toBe('verified');
    expect(looks[0]).toMatchObject({
      rule: 'verify',
      path: 'layout.yaxis',
      message: expect.stringMatching(/^range goes/),
    });
  });
});

describe('a reason', () => {
  const pie = { type: 'pie', labels: ['a', 'b'], values: [1, 2] };
  const before = { data: [pie, bars] };
  const after = { data: [{ ...pie, values: [1, 3] }, bars] };
  const reason = (more = {}) => [
    { scope: { aspects: ['points', 'traces'], traces: [0], ...more } },
  ];

  test('excuses its difference and the labels that show it', async () => {
    const { outcome, declared } = await verify(before, '4', after, reason());
    expect(outcome).toBe('verified');
    expect(pathsOf({ differences: declared })).toContain('traces[0].texts');
  });

  test('does not excuse the loss of another trace', async () => {
    const alone = { data: after.data.slice(0, 1) };
    expect(pathsOf(await verify(before, '4', alone, reason()))).toContain('traces[1]');
  });

  test('does not excuse a step before its own', async () => {
    const late = reason({ steps: ['layout.updatemenus[0]'] });
    expect((await verify(before, '4', after, late)).outcome).toBe('differs');
  });

  test('is held to the values that it gives', async () => {
    const giving = (value) =>
      reason({ values: [{ trace: 0, path: 'marks.value', after: [value, 1] }] });
    expect((await verify(before, '4', after, giving(3))).outcome).toBe('verified');
    expect((await verify(before, '4', after, giving(4))).outcome).toBe('differs');
  });
});

describe('a control that throws', () => {
  const withButtons = (y) => ({
    data: [bars],
    layout: { updatemenus: [{ buttons: [{ args: [] }, { args: ['y', [y]] }] }] },
  });

  test('on both releases is skipped, and the others are compared', async () => {
    const figure = withButtons([1, 2, 3]);
    expect(await verify(figure, '2')).toMatchObject({
      outcome: 'verified',
      skipped: [expect.stringContaining('buttons[0]')],
    });
    expect((await verify(figure, '2', withButtons([1, 2, 4]))).outcome).toBe('differs');
  });

  test('in two different ways is no agreement', async () => {
    const throwing = {
      get: (name) => ({
        name,
        paint: async (figure, calls) =>
          (await real.get(name).paint(figure, calls)).map((drawing) =>
            drawing.error === undefined ? drawing : { ...drawing, error: `fault of ${name}` },
          ),
      }),
    };
    const figure = withButtons([1, 2, 3]);
    expect(await verifyMigration(figure, migrate(figure, { from: '2' }), throwing)).toMatchObject({
      outcome: 'not-verified',
      reason: expect.stringContaining('first "fault of 2.35.3", now "fault of 4.3.1"'),
    });
  });
});

test('a time-out is marked as one that another try may not meet', async () => {
  const paint = () => Promise.reject(new EngineError('no answer', true));
  const figure = { data: [bars] };
  expect(
    await verifyMigration(figure, migrate(figure), { get: (name) => ({ name, paint }) }),
  ).toEqual({
    outcome: 'not-verified',
    reason: 'no answer',
    transient: true,
  });
});

describe('a release that stands in for the source', () => {
  const figure = { data: [bars], layout: { yaxis: { range: [null, 100] } } };
  const standIns = { get: (release) => real.get(standInFor(release)) };

  test('cannot judge an edit that undoes a change which it has', async () => {
    expect(await verifyMigration(figure, migrate(figure, { from: '2.12.1' }), standIns)).toEqual({
      outcome: 'not-verified',
      reason: expect.stringMatching(/2.35.3 stands in for 2.12.1.*--exact/),
      drawnBy: { from: '2.35.3', to: ['4.3.1'], in: 'jsdom' },
    });
  });

  test('still fails a figure that its own migration leaves different', async () => {
    const titled = { ...figure, layout: { ...figure.layout, title: 'Sales' } };
    const options = { from: '2.12.1', skip: ['titles'] };
    const { outcome } = await verifyMigration(titled, migrate(titled, options), standIns, options);
    expect(outcome).toBe('differs');
  });
});

test.each([
  [
    'radius',
    { y: [1, 2], marker: { size: [10, 40] } },
    { marker: { size: [10, 40], sizemode: 'area' } },
  ],
  ['notch', { type: 'box', y: [1, 2, 4, 9] }, { notched: true }],
  ['deviation', { type: 'box', y: [1, 2, 4, 9], boxmean: true }, { boxmean: 'sd' }],
  ['span', { type: 'violin', y: [1, 2, 4, 9] }, { spanmode: 'hard' }],
  ['angle', { type: 'pie', values: [1, 2, 4] }, { direction: 'clockwise' }],
  [
    'value',
    { type: 'treemap', labels: ['a', 'b'], parents: ['', 'a'] },
    { count: 'branches+leaves' },
  ],
  ['filled', { type: 'heatmap', z: [[1, null, 3]] }, { connectgaps: true }],
])('a number that shows only in the shape of a mark is content: %s', async (name, trace, edit) => {
  const verification = await verify({ data: [trace] }, '3', { data: [{ ...trace, ...edit }] });
  expect(pathsOf(verification).join()).toContain(`traces[0].measures.${name}`);
});
