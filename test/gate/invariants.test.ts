import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { GateRun } from '../../properties/gate/run.js';
import { checkInvariant, generators } from '../../properties/index.js';
import { INVARIANTS } from '../../properties/invariants/all.js';
import { runs } from '../support/runs.js';
import { legacy, reference, spoilt } from './spoilt.js';

const migrator = vi.hoisted(() => ({ fault: undefined as undefined | ((figure: any) => void) }));
vi.mock('../../src/migrate/migrate.js', async (original) => {
  const real: any = await original();
  const migrate = (figure, options) => {
    const result = structuredClone(real.migrate(figure, options));
    migrator.fault?.(result.figure);
    return result;
  };
  return { migrate };
});

const { seed, numRuns } = runs(6);

test('the reference passes every invariant, and each applies to it', async () => {
  const options = { invariants: INVARIANTS, seed, runs: numRuns, strict: true };
  const { invariants, violations } = await new GateRun(reference, options).result();
  expect(violations).toEqual([]);
  const names = invariants.filter(({ outcome }) => outcome !== 'holds').map(({ name }) => name);
  for (const name of names) expect((await checkInvariant(name, reference)).outcome).toBe('holds');
});

const eachTrace = (edit) => ({
  given: (figure) => figure.data.forEach((trace) => edit(trace, figure)),
});
const eachDrawn = (edit) => ({
  shown: ({ drawing }, step) => drawing.traces.forEach((trace) => edit(trace, step)),
});
const eachTransform = (edit) => eachTrace((trace) => trace.transforms?.forEach(edit));

/** Faults for the invariants that the legacy model keeps. */
const PLANTED = {
  'nbins-yields-to-size': eachTrace((trace) => trace.nbinsx && delete trace.xbins),
  'groups-are-independent': eachTrace((trace) => (trace.bingroup = 'all')),
  'legend-keeps-bins': {
    given: (_, calls) => calls.forEach(({ args }) => args[1] === 'legendonly' && (args[1] = false)),
  },
  'bars-stack': eachDrawn((trace) => trace.bars?.forEach((bar) => (bar.base = 0))),
  'groups-partition-rows': eachTransform((transform) => transform.groups?.pop()),
  'filter-and-complement-partition-rows': eachTransform((filter) => {
    if (filter.operation === '<') filter.operation = '<=';
  }),
  'arrays-stay-aligned': eachDrawn((trace) => trace.arrays?.text?.reverse()),
  'indices-and-uids-stable': eachDrawn((trace, step) => (trace.uid += step)),
  'restyle-addresses-input': {
    given: (_, calls) => calls.forEach((call) => call.method === 'restyle' && (call.args[1] = [0])),
  },
  'transforms-keep-input': eachTransform((transform) => (transform.enabled ??= true)),
  'transforms-draw-reference': eachTransform((transform) => delete transform.nameformat),
  'migration-keeps-drawing': eachTrace((trace) => delete trace.xbins),
};
const OF_MIGRATOR = {
  'migration-is-idempotent': (figure) => figure.data.push({ y: [1] }),
  'migration-leaves-no-legacy': (figure) => (figure.data[0].autobiny = true),
};

async function outcomeOn(build, invariant) {
  const run = new GateRun(build, { invariants: [invariant], bail: true, shrinks: 0 });
  return (await run.result()).invariants[0].outcome;
}

test.each(INVARIANTS)('$name can fail', async (invariant) => {
  const { name } = invariant;
  migrator.fault = OF_MIGRATOR[name];
  const build = name in PLANTED ? spoilt(PLANTED[name]) : migrator.fault ? reference : legacy;
  const outcome = await outcomeOn(build, invariant);
  migrator.fault = undefined;
  expect(outcome).toBe('fails');
});

test.each(INVARIANTS.filter(({ name }) => !(name in OF_MIGRATOR)))(
  '$name fails on a build that draws nothing, and on one that throws',
  async (invariant) => {
    const blank = spoilt({ shown: ({ drawing }) => (drawing.traces = []) });
    const throwing = spoilt({ shown: ({ drawing }) => (drawing.error = 'boom') });
    expect(await outcomeOn(blank, invariant)).toBe('fails');
    expect(await outcomeOn(throwing, invariant)).toBe('fails');
  },
);

test('the exported generators work in a property of your own', async () => {
  await fc.assert(
    fc.asyncProperty(generators['histogram-sequences'], async ({ figure, calls }) => {
      const snapshots = await reference.play(figure, calls);
      expect(snapshots.map(({ drawing }) => drawing.error)).toEqual(
        Array(calls.length + 1).fill(undefined),
      );
    }),
    runs(10),
  );
});
