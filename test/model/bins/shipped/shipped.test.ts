// The models against real plotly.js. FIGSHIFT_RUNS=5000 makes each property a long run.
import { describe, expect, it } from 'vitest';
import { AS_OF_1_41, histogramFigures } from '../../../../properties/generators/histograms.js';
import { FAULTS, faultsOf } from '../../../../src/model/bins/shipped/shipped.js';
import { readLegacyCases, recordingOf } from '../../../../properties/legacy-cases.js';
import { useReleases } from '../../../support/real.js';
import { disagreements, isQuickToDraw } from '../agreement.js';
import { drawLegacy, drawReference, drawRelease } from '../drawn.js';
import { survey } from '../survey.js';

const real = useReleases();
const draw = async (version, figure) =>
  (await real.get(version).play(figure, [], { paint: false }))[0];

describe('on generated figures', () => {
  const against = (version, model) => async (figure) =>
    isQuickToDraw(figure, version)
      ? disagreements(model(figure, version), await draw(version, figure))
      : undefined;

  it('the legacy model draws, and leaves in gd.data, what 1.41.3 does', async () => {
    const judge = against('1.41.3', (figure) => drawLegacy(figure));
    expect(await survey(histogramFigures(AS_OF_1_41), 80, judge)).toEqual([]);
  });

  it.each([
    ['4.3.1', 100],
    ['2.35.3', 25],
    ['1.58.5', 25],
  ])('the reference with the named faults of %s equals that release', async (version, quick) => {
    expect(await survey(histogramFigures(), quick, against(version, drawRelease))).toEqual([]);
  });
});

it('the legacy model counts nothing for a later category trace without a start, as 1.41.3 does', async () => {
  const data = [
    { type: 'histogram', x: ['yew', 'oak', 'lime', 'pine', 'elm'] },
    { type: 'histogram', x: ['yew', 'oak', 'oak', 'elm'], xbins: { end: 6, size: 1 } },
  ];
  expect(disagreements(drawLegacy({ data }), await draw('1.41.3', { data }))).toEqual([]);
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
