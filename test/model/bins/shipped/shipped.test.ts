import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { histogramFigures } from '../../../../properties/generators/histograms.js';
import { CASES_FOLDER } from '../../../../properties/legacy-cases.js';
import { FAULTS, faultsOf } from '../../../../src/model/bins/shipped/shipped.js';
import { against, disagreements, drawOn } from '../agreement.js';
import { drawReference, drawRelease } from '../drawn.js';
import { survey } from '../survey.js';

it.each([
  ['4.3.1', 100],
  ['2.35.3', 25],
  ['1.58.5', 25],
])('the reference with the named faults of %s equals that release', async (version, quick) => {
  expect(await survey(histogramFigures(), quick, against(version, drawRelease))).toEqual([]);
});

describe.each(FAULTS)('the fault $name', (fault) => {
  it('is needed to explain its figure, on the last release that has it', async () => {
    const version = ['4.3.1', '2.35.3', '1.58.5'].find((one) => faultsOf(one).includes(fault));
    const snapshot = await drawOn(version, fault.figure);
    const others = faultsOf(version).filter((other) => other !== fault);
    expect(disagreements(drawRelease(fault.figure, version), snapshot)).toEqual([]);
    expect(
      disagreements(drawRelease(fault.figure, version, { faults: others }), snapshot),
    ).not.toEqual([]);
    expect(disagreements(drawReference(fault.figure), snapshot)).not.toEqual([]);
  });
});

it('every fault is in the manual', () => {
  const manual = readFileSync(join(CASES_FOLDER, '../docs/binning.md'), 'utf8');
  expect(FAULTS.map(({ name }) => name).filter((name) => !manual.includes(`\`${name}\``))).toEqual(
    [],
  );
});
