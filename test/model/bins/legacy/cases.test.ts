import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { CASES_FOLDER, readLegacyCases, recordingOf } from '../../../../properties/legacy-cases.js';
import { legacy, reference } from '../../../../src/model/plot/plotters.js';
import { useReleases } from '../../../support/real.js';

const real = useReleases();

describe('the legacy cases', () => {
  const cases = readLegacyCases();

  it('are all there, and follow their schema', () => {
    const validate = new Ajv().compile(
      JSON.parse(readFileSync(join(CASES_FOLDER, 'schema.json'), 'utf8')),
    );
    expect(cases.map(({ id }) => id).join(' ')).toBe('S1 S2 S3 S4 S5 S6 M1 M2 M3 M4 M5 M6 U1 U2');
    for (const one of cases) expect(validate(one) || validate.errors).toBe(true);
  });

  it('are refused in a version that is unknown', () => {
    const folder = mkdtempSync(join(tmpdir(), 'figshift-'));
    writeFileSync(join(folder, 'S1.json'), '{"version": 2}');
    expect(() => readLegacyCases(folder)).toThrow(/S1\.json has version 2/);
  });

  it.each(cases)(
    '$id plays on the legacy model as on 1.41.3',
    async ({ figure, calls, recorded }) => {
      expect((await legacy.play(figure, calls)).map(recordingOf)).toEqual(recorded['1.41.3']);
    },
  );

  it.each(cases)('$id draws on the reference as on 4.3.1', async ({ figure, calls, recorded }) => {
    const drawn = (await reference.play(figure, calls)).map(
      (snapshot) => recordingOf(snapshot).traces,
    );
    expect(drawn).toEqual(recorded['4.3.1'].map(({ traces }) => traces));
  });
});

describe.each(readLegacyCases())('legacy case $id', ({ figure, calls, recorded }) => {
  it.each(Object.keys(recorded))('is still what %s does', async (version) => {
    expect((await real.get(version).play(figure, calls)).map(recordingOf)).toEqual(
      recorded[version],
    );
  });
});
