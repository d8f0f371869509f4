import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { deviationsOf } from '../../properties/deviations.js';
import { canDraw } from '../../properties/features.js';
import { Judge } from '../../properties/gate/judge.js';
import { GateRun } from '../../properties/gate/run.js';
import { generators, openBuild } from '../../properties/index.js';
import { INVARIANTS } from '../../properties/invariants/all.js';
import { callsEndAsFreshPlot } from '../../properties/invariants/calls-end-as-fresh-plot.js';
import { refuseTooLarge } from '../../properties/size.js';
import { legacy, modelPlotter, reference } from '../../src/model/plot/plotters.js';
import { shippedBehaviour } from '../../src/model/plot/behaviour.js';
import { disagreements } from '../model/bins/agreement.js';
import { useReleases } from '../support/real.js';
import { runs } from '../support/runs.js';

const real = useReleases();

test.each(['2', '4'])(
  'plotly.js %s passes, and shows each of its known deviations',
  async (name) => {
    const build = await openBuild(name);
    const { seed, numRuns } = runs(2);
    const result = await new GateRun(build, {
      invariants: INVARIANTS,
      seed,
      runs: numRuns,
    }).result();
    build.close();
    expect(result.violations).toEqual([]);
    const shown = result.deviations.filter(({ reproduces }) => reproduces);
    expect(shown.map((one) => one.name)).toEqual(deviationsOf(build).map((one) => one.name));
    const transforms = result.invariants.find((one) => one.name === 'transforms-keep-input')!;
    expect(transforms.outcome).toBe(name === '2' ? 'holds' : 'skipped');
  },
);

test('the reference does not expect an opacity of a filled trace, which plotly.js takes away', async () => {
  const [{ drawing }] = await reference.play({ data: [{ y: [6], fill: 'tozeroy', opacity: 0.5 }] });
  expect(drawing.traces[0].style!.opacity).toBeUndefined();
});

test('the model of 2.35.3 throws on a sorted axis with an empty trace, also under transforms', async () => {
  const x = ['oak', 'ash', 'elm'];
  const transforms = [{ type: 'filter', operation: '!=', value: 'elm' }];
  const figure = {
    data: [{ type: 'bar' }, { type: 'bar', x, y: [1, 2, 3], transforms }],
    layout: { xaxis: { categoryorder: 'category ascending' } },
  };
  for (const plotter of [real.get('2'), modelPlotter('2', shippedBehaviour('2.35.3'))]) {
    expect((await plotter.play(figure))[0].drawing.error).toBeDefined();
  }
});

test('the model of 4.3.1 forgets automatic bins when a trace is added, as the release does', async () => {
  const figure = { data: [{ type: 'histogram', x: [103200] }] };
  const calls: any = [
    { method: 'addTraces', args: [{ type: 'histogram', x: [100900], xbins: { end: 102000 } }] },
    { method: 'restyle', args: ['autobinx', false, [0]] },
  ];
  for (const plotter of [real.get('4'), modelPlotter('4', shippedBehaviour('4.3.1'))]) {
    const { data } = (await plotter.play(figure, calls)).at(-1)!;
    expect(data[0].xbins).toEqual({ start: 103200, size: 2000 });
  }
});

test('the reference passes on Coptic months, whose last has five days', async () => {
  const x = ['1737-12-22', '1737-13-02', '1738-01-22'];
  const data = [x, x.slice(0, 1)].map((one) => ({
    type: 'histogram',
    x: one,
    xcalendar: 'coptic',
  }));
  const subject = { figure: { data: [{ ...data[0], xbins: { size: 'M1' } }, data[1]] }, calls: [] };
  const sizes = INVARIANTS.filter(({ name }) => /size-wins|bins-match/.test(name));
  for (const invariant of sizes)
    expect((await invariant.check(subject, reference, reference)) ?? []).toEqual([]);
});

test('a running total of shares of nothing takes no room beside other bars', async () => {
  const empty = {
    x: [1030],
    xbins: { end: 1020 },
    cumulative: { enabled: true },
    histnorm: 'percent',
  };
  const data = [{ x: [1019, 1023] }, empty].map((one) => ({ type: 'histogram', ...one }));
  for (const plotter of [real.get('4'), modelPlotter('4', shippedBehaviour('4.3.1'))]) {
    const [{ drawing }] = await plotter.play({ data });
    expect(drawing.traces[0].bars![0].paintedWidth).toBe(8);
  }
});

test('a known throw is accepted even where the invariant goes on to plot what it left', async () => {
  const figure = {
    data: [{ type: 'histogram', y: ['oak'] }],
    layout: { yaxis: { categoryorder: 'category descending' } },
  };
  const calls: any = [{ method: 'restyle', args: ['visible', false] }];
  const play = (...args: [any, any]) => real.get('4').play(...args, { paint: false });
  const judge = new Judge({ name: '4', version: '4.3.1', hasTransforms: false, play });
  expect(await judge.verdict(callsEndAsFreshPlot, { figure, calls })).toMatchObject({
    deviations: ['sorted-categories-throw'],
  });
});

const old = await openBuild('1.41');
afterAll(() => old.close());

function fits(subject) {
  try {
    refuseTooLarge(subject, legacy);
    return canDraw(old, subject);
  } catch {
    return false;
  }
}

test('the legacy plotter draws and stores what 1.41.3 does, call after call', async () => {
  const suites = ['histogram-sequences', 'histogram-sequences', 'autobin-restyles', 'deletions'];
  const cases = fc.noShrink(fc.oneof(...suites.map((name) => generators[name]))).filter(fits);
  await fc.assert(
    fc.asyncProperty(cases, async ({ figure, calls }) => {
      const [model, real] = [await legacy.play(figure, calls), await old.play(figure, calls)];
      const thrown = model.findIndex(({ drawing }) => drawing.error !== undefined);
      const steps = thrown < 0 ? model : model.slice(0, thrown + 1);
      expect(steps.flatMap((snapshot, at) => disagreements(snapshot, real[at]))).toEqual([]);
    }),
    runs(15),
  );
});
