import { expect, test } from 'vitest';
import { DEVIATIONS, deviationsOf } from '../../properties/deviations.js';
import { Judge } from '../../properties/gate/judge.js';
import { GateRun } from '../../properties/gate/run.js';
import { INVARIANTS } from '../../properties/invariants/all.js';
import { modelOf } from '../../properties/models.js';
import { reference, spoilt } from './spoilt.js';

const named = (name) => INVARIANTS.find((invariant) => invariant.name === name)!;
const LOST_MAXIMUM = DEVIATIONS.find(({ name }) => name === 'sibling-end-drops-maximum')!;

/** A stand-in for a real build of this version, which has the deviations that `has` picks. */
function release(version, has: (name: string) => boolean = () => true) {
  const build = { ...reference, version, isModel: false };
  const names = deviationsOf(build).map(({ name }) => name);
  return { ...modelOf(build, names.filter(has)), isModel: false };
}

test('a deviation accepts its own wrong output and no other in the same figure', async () => {
  const invariant = named(LOST_MAXIMUM.invariant);
  const verdictOn = (build) => new Judge(build).verdict(invariant, LOST_MAXIMUM.example);
  expect(await verdictOn(release('4.3.1'))).toMatchObject({ deviations: [LOST_MAXIMUM.name] });

  const losesAnother = spoilt(
    { shown: ({ drawing }) => drawing.traces[1].bars.shift() },
    release('4.3.1'),
  );
  const movesABar = spoilt(
    { shown: ({ drawing }) => drawing.traces[0].bars[0].base++ },
    release('4.3.1'),
  );
  const writesBack = spoilt({ shown: ({ data }) => (data[0].nbinsx = 0) }, release('4.3.1'));
  for (const build of [losesAnother, movesABar, writesBack]) {
    expect(await verdictOn(build)).toMatchObject({ outcome: 'fails', deviations: [] });
  }
});

test('a deviation that throws accepts its own error and no other', async () => {
  const { name, invariant, example } = DEVIATIONS.find(
    (one) => one.name === 'nbins-without-samples-throws',
  )!;
  const verdictOn = (error) => {
    const build = spoilt({ shown: ({ drawing }) => (drawing.error = error) }, release('4.3.1'));
    return new Judge(build).verdict(named(invariant), example);
  };
  expect(await verdictOn('ax.dtick error: NaN')).toMatchObject({ deviations: [name] });
  expect(await verdictOn('boom')).toMatchObject({ outcome: 'fails', deviations: [] });
});

test('a fork that mends a deviation passes, and the deviation is reported as gone', async () => {
  const fork = release('4.3.1', (name) => name !== LOST_MAXIMUM.name);
  const invariants = ['samples-counted-once', 'resolved-bins-as-drawn'].map(named);
  const { violations, deviations } = await new GateRun(fork, { invariants, runs: 2 }).result();
  expect(violations).toEqual([]);
  expect(deviations.filter((one) => !one.reproduces).map(({ name }) => name)).toEqual([
    LOST_MAXIMUM.name,
  ]);
});

test('a later release is expected to have the deviations of the last one known', () => {
  expect(deviationsOf(release('5.0.0'))).toEqual(deviationsOf(release('4.3.1')));
});

test('a deviation that a release has mended is not accepted from it again', async () => {
  const mended = DEVIATIONS.find(({ name }) => name === 'horizontal-single-value-size-lost')!;
  const relapsed = { ...release('2.35.3'), version: '4.3.1' as const };
  const verdict = await new Judge(relapsed).verdict(named(mended.invariant), mended.example);
  expect(verdict).toMatchObject({ outcome: 'fails', deviations: [] });
});

test('strict fails on every deviation whatever the seed, with its smallest case', async () => {
  const options = { invariants: [named(LOST_MAXIMUM.invariant)], runs: 1, seed: 77, strict: true };
  const { violations } = await new GateRun(release('4.3.1'), options).result();
  expect(violations).toContainEqual(
    expect.objectContaining({ deviation: LOST_MAXIMUM.name, case: LOST_MAXIMUM.example }),
  );
});

test('the result is the same with any number of jobs and at any speed', async () => {
  const faulty = spoilt({ given: (figure) => figure.data.forEach((trace) => delete trace.nbinsy) });
  const slow = {
    ...faulty,
    async play(figure, calls) {
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 4));
      return faulty.play(figure, calls);
    },
  };
  const options = { invariants: ['draws-reference', 'group-bins-match'].map(named), runs: 3 };
  const alone = await new GateRun(faulty, options).result();
  expect(alone.violations[0].case!.figure.data).toHaveLength(1);
  expect(await new GateRun(slow, { ...options, jobs: 4 }).result()).toEqual(alone);
});

test('the shards of a run have its cases between them', async () => {
  const casesIn = async (shard?) => {
    const options = { invariants: [named('data-not-mutated')], runs: 2, shard };
    return (await new GateRun(reference, options).result()).invariants[0].cases;
  };
  const parts = await Promise.all([1, 2, 3].map((index) => casesIn({ index, count: 3 })));
  expect(Math.min(...parts)).toBeGreaterThan(0);
  expect(parts[0] + parts[1] + parts[2]).toBe(await casesIn());
});
