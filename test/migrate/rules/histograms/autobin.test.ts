import { describe, expect, it } from 'vitest';
import { migrate } from '../../../../src/migrate/migrate.js';
import { verifyMigration } from '../../../../src/verify/verify.js';
import { drawLegacy } from '../../../model/bins/drawn.js';
import { useReleases } from '../../../support/real.js';

const real = useReleases();
const OAK = [1, 2, 2, 3, 3, 3, 4, 4, 5];
const ELM = [2, 5, 9, 12, 14, 15, 18, 22, 27];
const OLD = { from: '1.41' };

const bins = (start, end, size) => ({ start, end, size });
const chart = (traces, layout = {}) => ({
  data: traces.map((trace) => ({ type: 'histogram', ...trace })),
  // Other rules keep the default of plotly.js 1.
  layout: { hovermode: 'closest', ...layout },
});
const stack = (traces, layout = {}) => chart(traces, { barmode: 'stack', ...layout });
const menu = (...buttons) => ({ updatemenus: [{ buttons }] });
const restyle = (...args) => ({ method: 'restyle', args });

/** Migrates, has real plotly.js confirm the result, and checks that a second run does nothing. */
async function proven(figure, options, status) {
  const result = migrate(figure, options);
  expect(result.status).toBe(status);
  expect(await verifyMigration(figure, result, real, options)).toMatchObject({
    outcome: 'verified',
  });
  expect(migrate(result.figure, options).changes).toEqual([]);
  return result;
}

describe('flags', () => {
  it('go from every place and argument form, and from nowhere else', () => {
    const { figure } = migrate(
      {
        data: [{ type: 'scatter', autobinx: true, autobiny: false, meta: { autobinx: 1 } }],
        layout: {
          template: {
            data: { histogram: [{ autobinx: true, xbins: bins(0, 1, 1), opacity: 0.5 }] },
          },
          ...menu({ ...restyle('autobinx', true, [0]), args2: ['autobinx', false] }),
          sliders: [
            { steps: [{ method: 'update', args: [{ autobiny: [false], name: 'a' }, {}] }] },
          ],
        },
        frames: [{ data: [{ autobinx: false, x: [1] }] }],
      },
      { from: '2' },
    );
    expect(figure.data).toEqual([{ type: 'scatter', meta: { autobinx: 1 } }]);
    expect(figure.layout.template.data.histogram).toEqual([{ opacity: 0.5 }]);
    expect(figure.layout.updatemenus[0].buttons[0]).toMatchObject({
      args: ['xbins', null, [0]],
      args2: [{}],
    });
    expect(figure.layout.sliders[0].steps[0].args).toEqual([{ name: 'a' }, {}]);
    expect(figure.frames).toEqual([{ data: [{ x: [1] }] }]);
  });

  it('draw a warning where the source was assumed and matters', () => {
    const { warnings } = migrate(stack([{ x: OAK, autobinx: false }, { x: ELM }]));
    expect(warnings).toMatchObject([{ message: expect.stringContaining('--from 1.41') }]);
    expect(migrate(chart([{ x: OAK, autobinx: false }])).warnings).toEqual([]);
  });
});

describe('bins', () => {
  it('stay automatic where the target chooses the same', () => {
    const { figure } = migrate(chart([{ x: OAK, autobinx: true, xbins: bins(0.5, 5.5, 1) }]));
    expect(figure.data).toEqual([{ type: 'histogram', x: OAK }]);
  });

  it('that 1.41 ignored are removed, not pinned', async () => {
    const { figure } = await proven(chart([{ x: ELM, xbins: { size: 3 } }]), OLD, 'migrated');
    expect(figure.data).toEqual([{ type: 'histogram', x: ELM }]);
  });

  it('are pinned in full on every trace of a group, also on one that is switched off', async () => {
    const source = stack([{ x: [40, 50], visible: 'legendonly' }, { x: OAK }, { x: ELM }]);
    const { figure, warnings } = await proven(source, OLD, 'migrated');
    expect(figure.data.map(({ xbins }) => xbins)).toEqual([
      bins(39.5, 50.5, 1),
      bins(-0.5, 29.5, 1),
      bins(-0.5, 29.5, 1),
    ]);
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('unused')]);
  });

  it('in conflict are left as chosen, with the bars before and after', async () => {
    const source = stack([
      { x: OAK, xbins: bins(0, 8, 2) },
      { x: [2, 5, 9], xbins: bins(0, 30, 5) },
    ]);
    const { figure, reasons } = await proven(source, OLD, 'changed');
    expect(figure).toEqual(source);
    expect(reasons.at(-1)).toMatchObject({
      message: expect.stringContaining('different bin sizes (2, 5)'),
      before: 'x from 0 to 30 by 5: 1 at 2.5, 2 at 7.5',
      after: 'x from 0 to 30 by 2: 1 at 3, 1 at 5, 1 at 9',
      scope: { aspects: ['bins'], traces: [1] },
    });
  });

  it('by the million are declared without being made', () => {
    const { status, reasons } = migrate(
      stack([{ x: ['2018-01-01'] }, { x: ['2018-01-01', '2019-01-01'] }]),
      OLD,
    );
    expect(status).toBe('changed');
    expect(reasons[0]).toMatchObject({
      tooLargeToDraw: true,
      message: expect.stringContaining('million'),
    });
  });

  it('that plotly.js wrote are dropped by bins: auto, and chosen ones stay', () => {
    const saved = (traces) => ({ ...stack(traces), data: drawLegacy(stack(traces)).data });
    const binsAfter = (figure) =>
      migrate(figure, { bins: 'auto' }).figure.data.map(({ xbins }) => xbins);
    expect(binsAfter(saved([{ x: OAK }, { x: ELM }, { x: OAK }]))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(
      binsAfter(saved([{ x: OAK }, { x: OAK, xbins: bins(0, 9, 3) }, { x: [1, 2, 4] }])),
    ).toEqual([undefined, bins(0, 9, 3), undefined]);
  });

  it('of a horizontal single value are kept from plotly.js 2, which would overwrite them', async () => {
    const source = chart([{ y: [610], ybins: bins(0, 1000, 50) }, { y: [1, 200, 900] }], {
      barmode: 'overlay',
    });
    await proven(source, { ...OLD, to: 2 }, 'migrated');
  });

  it('of Persian dates are declared to move', async () => {
    await proven(
      chart([{ x: ['1404-01-05', '1404-01-06'], xcalendar: 'persian' }]),
      { from: '2' },
      'changed',
    );
  });

  it('of the types histogramx and histogramy are kept', async () => {
    await proven(
      stack([
        { type: 'histogramy', x: OAK },
        { type: 'histogramy', x: ELM },
      ]),
      OLD,
      'migrated',
    );
  });

  it('are pinned on a trace that keeps its transforms', () => {
    const transforms = [
      { type: 'groupby', groups: [...OAK.map(() => 'a'), ...ELM.map(() => 'b')] },
    ];
    const result = migrate(stack([{ x: [...OAK, ...ELM], transforms }]), {
      ...OLD,
      to: 2,
      only: ['autobin'],
    });
    expect(result).toMatchObject({
      status: 'migrated',
      figure: { data: [{ xbins: bins(-0.5, 29.5, 1) }] },
    });
  });
});

describe('controls', () => {
  it('that swap the data of a pinned stack also set its bins', async () => {
    const buttons = menu(restyle({ x: [OAK, ELM] }), restyle({ x: [[50, 60, 90], ELM] }));
    const source = stack(
      [
        { x: OAK, autobinx: true },
        { x: ELM, autobinx: true },
      ],
      buttons,
    );
    const { figure } = await proven(source, OLD, 'migrated');
    expect(figure.layout.updatemenus[0].buttons[1].args[0]).toHaveProperty(['xbins.size'], 10);
  });

  it('that switch to barmode relative keep the gaps of 1.41', async () => {
    const buttons = ['stack', 'relative'].map((mode) => ({
      method: 'relayout',
      args: ['barmode', mode],
    }));
    const { figure } = await proven(
      stack([{ x: OAK }, { x: OAK }], menu(...buttons)),
      OLD,
      'migrated',
    );
    expect(figure.layout.updatemenus[0].buttons[1]).toEqual({
      method: 'update',
      args: [{}, { barmode: 'relative', bargap: 0.2 }],
    });
  });

  it('that bring new data to frozen bins still find them frozen', async () => {
    const source = chart([{ x: OAK, autobinx: false }], menu(restyle({ x: [ELM] })));
    const { figure } = await proven(source, { from: '2' }, 'migrated');
    expect(figure.data[0].xbins).toEqual(bins(0.5, 5.5, 1));
  });

  it('in frames that 1.41 would read otherwise are not undone by a second migration', async () => {
    const frames = [
      { name: 'a', data: [{ x: ELM }] },
      { name: 'b', data: [{ x: OAK, xbins: bins(0, 30, 3), autobinx: false }] },
    ];
    await proven({ ...chart([{ x: OAK }]), frames }, OLD, 'migrated');
  });
});

describe('many histograms', () => {
  const many = (count, more) =>
    Array.from({ length: count }, (_, at) => ({ x: OAK.map((x) => x * (at + 1)), ...more }));

  it('under as many controls are refused, where their bins would have to be followed', () => {
    const buttons = many(101, {}).map((_, at) => restyle('visible', false, [at]));
    const figure = stack(many(101, {}), menu(...buttons));
    expect(migrate(figure, OLD).reasons).toMatchObject([
      { rule: 'autobin', message: expect.stringMatching(/^101 histograms under 101 .* 100\./) },
    ]);
    expect(migrate(figure, { from: '2' }).status).toBe('unchanged');
  });

  it('that are hidden keep their bins, also past the ten that are tried one by one', () => {
    const pinned = (traces) =>
      migrate(chart(traces, { barmode: 'overlay' }), OLD).figure.data.map(({ xbins }) => xbins);
    const traces = many(14, { visible: 'legendonly', xbins: { size: 50 } });
    expect(pinned(traces)).toEqual(traces.flatMap((trace) => pinned([trace])));
    expect(pinned(traces).at(-1)).not.toEqual({ size: 50 });
  });
});

it('warns of the sizes and counts of 1.41 that a group now overrules', () => {
  const xbins = { start: 0, end: 4, size: 1 };
  const trace = { type: 'histogram', x: [1, 2, 3], xbins };
  const warningsOn = (...data) => migrate({ data }, { from: '1.41' }).warnings;
  expect(warningsOn(trace)).toEqual([]);
  expect(warningsOn(trace, { ...trace, nbinsx: 9 })).toMatchObject([
    { path: 'data[1].xbins.size', message: expect.stringContaining('xbins.size and nbinsx') },
  ]);
});
