// Other people's histograms, in ../shared. Each must migrate and verify, or be `changed` for cause.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isHistogramType } from '../../src/model/bins/chart.js';
import { migrate } from '../../src/migrate/migrate.js';
import { verifyMigration } from '../../src/verify/verify.js';
import { disagreements } from '../model/bins/agreement.js';
import { drawRelease } from '../model/bins/drawn.js';
import { useReleases } from '../support/real.js';

const SHARED = join(import.meta.dirname, '../../../shared');
const real = useReleases();

function histogramsIn(folder: string) {
  const path = join(SHARED, folder);
  return (existsSync(path) ? readdirSync(path) : [])
    .filter((name) => name.endsWith('.json'))
    .map((name) => [name, JSON.parse(readFileSync(join(path, name), 'utf8'))])
    .filter(
      ([, { data }]) =>
        data?.some(({ type }) => isHistogramType(type)) &&
        !data.some(({ transforms }) => transforms),
    );
}

describe.skipIf(!existsSync(SHARED)).each([
  ['figures/v1.39', '1.41.3', 13],
  ['figures/v2.35', '2.35.3', 28],
  ['cases', '1.41.3', 16],
  ['cases', '2.35.3', 17],
])('%s from %s', (folder, from, leastKept) => {
  it('are there, and so many keep their bars', () => {
    const results = histogramsIn(folder).map(([, figure]) => migrate(figure, { from }));
    const kept = results.filter(({ reasons }) => reasons.every(({ rule }) => rule !== 'autobin'));
    expect(kept.length).toBeGreaterThanOrEqual(leastKept);
  });

  it.each(histogramsIn(folder))('%s', async (_, figure) => {
    const result = migrate(figure, { from });
    expect(result.status).not.toBe('failed');
    expect(migrate(result.figure, { from }).changes).toEqual([]);
    const verification = await verifyMigration(figure, result, real);
    expect(verification).toMatchObject({ outcome: 'verified' });
    if (result.reasons.some(({ rule }) => rule === 'autobin'))
      expect(verification.declared).not.toEqual([]);

    const [{ drawing }] = await real.get(from).play(figure, [], { paint: false });
    const traces = drawing.traces.filter(({ type }) => isHistogramType(type));
    const model = drawRelease(figure, from);
    expect(disagreements(model, { drawing: { ...drawing, traces }, data: [] })).toEqual([]);
  });
});
