// The models against real plotly.js. FIGSHIFT_RUNS=5000 makes each property a long run.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AS_OF_1_41, histogramFigures } from '../../properties/generators/histograms.js';
import { drawLegacy, drawReference, drawRelease } from '../../src/bins/models.js';
import { FAULTS, faultsOf } from '../../src/bins/shipped/shipped.js';
import { readLegacyCases, recordingOf } from '../../src/engine/legacy-cases.js';
import { useReleases } from '../support/real.js';
import { runs } from '../support/runs.js';
import { disagreements, isQuickToDraw } from './agreement.js';

const real = useReleases();
const draw = async (version, figure) =>
  (await real.get(version).play(figure, [], { paint: false }))[0];

describe('on generated figures', () => {
  it('the legacy model draws, and leaves in gd.data, what 1.41.3 does', async () => {
    const property = fc.asyncProperty(histogramFigures(AS_OF_1_41), async (figure) => {
      fc.pre(isQuickToDraw(figure, '1.41.3'));
      expect(disagreements(drawLegacy(figure), await draw('1.41.3', figure))).toEqual([]);
    });
    await fc.assert(property, { ...runs(100), endOnFailure: true });
  });

  it.each([
    ['4.3.1', 150],
    ['2.35.3', 40],
    ['1.58.5', 40],
  ])('the reference with the named faults of %s equals that release', async (version, quick) => {
    const property = fc.asyncProperty(histogramFigures(), async (figure) => {
      fc.pre(isQuickToDraw(figure, version));
      expect(disagreements(drawRelease(figure, version), await draw(version, figure))).toEqual([]);
    });
    await fc.assert(property, { ...runs(quick), endOnFailure: true });
  });
});

describe.each(FAULTS)('the fault $name', (fault) => {
  it('is needed to explain its figure, on the last release that has it', async () => {
    const version = ['4.3.1', '2.35.3', '1.58.5'].find((one) => faultsOf(one).includes(fault));
    const snapshot = await draw(version, fault.figure);
    const others = faultsOf(version).filter((other) => other !== fault);
    expect(disagreements(drawRelease(fault.figure, version), snapshot)).toEqual([]);
    expect(
      disagreements(drawRelease(fault.figure, version, { faults: others }), snapshot),
    ).not.toEqual([]);
    expect(disagreements(drawReference(fault.figure), snapshot)).not.toEqual([]);
  });
});

describe.each(readLegacyCases())('legacy case $id', ({ figure, calls, recorded }) => {
  it.each(Object.keys(recorded))('is still what %s does', async (version) => {
    expect((await real.get(version).play(figure, calls)).map(recordingOf)).toEqual(
      recorded[version],
    );
  });
});
