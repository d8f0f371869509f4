// Migrations of generated figures, judged by real plotly.js. FIGSHIFT_RUNS makes them long runs.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { controlledHistograms } from '../../../../properties/generators/histogram-controls.js';
import { AS_OF_1_41, histogramFigures } from '../../../../properties/generators/histograms.js';
import { countBins } from '../../../../src/model/bins/edges.js';
import { Course } from '../../../../src/migrate/rules/histograms/autobin/course.js';
import { migrate } from '../../../../src/migrate/migrate.js';
import { verifyMigration } from '../../../../src/verify/verify.js';
import { survey } from '../../../model/bins/survey.js';
import { useReleases } from '../../../support/real.js';
import { runs } from '../../../support/runs.js';

const real = useReleases();

/** Where the releases throw different errors, the reason quotes both, and that is no agreement. */
const THROWS_ALIKE = /^both releases throw on it(?!.*: first ")/;

/** Real plotly.js takes seconds over thousands of bins. */
const isQuick = (figure, version) =>
  new Course(figure, version).states.every(({ binning }) =>
    binning.decisions.every(({ bins }) => countBins(bins) <= 1000),
  );

describe.each([
  ['figures from 1.41', histogramFigures(AS_OF_1_41), { from: '1.41' }, 25, 0.6],
  ['figures from 2', histogramFigures(), { from: '2' }, 10, 0.8],
  [
    'figures that must keep working on 1.41',
    histogramFigures(AS_OF_1_41),
    { from: '1.41', keepWorkingOn: '1.41' },
    8,
    0.5,
  ],
  [
    'figures from 1.41 with new bins',
    histogramFigures(AS_OF_1_41),
    { from: '1.41', bins: 'auto' },
    8,
    0.25,
  ],
  ['controls from 1.41', controlledHistograms(AS_OF_1_41), { from: '1.41' }, 5, 0.2],
  ['controls from 2', controlledHistograms(), { from: '2' }, 4, 0.75],
])('%s', (title, figures, options, quick, leastSame) => {
  it('draw the same on the real releases, or differ as their reasons say', async () => {
    const tally = new Map();
    const count = (name) => tally.set(name, (tally.get(name) ?? 0) + 1);
    const failures = await survey(figures, quick, async (figure) => {
      const result = migrate(figure, options);
      if (result.status === 'failed') return result.reasons;
      if (!isQuick(figure, result.from) || !isQuick(result.figure, result.to)) return undefined;
      const verification = await verifyMigration(figure, result, real, options);
      count(result.status === 'changed' ? `changed ${verification.outcome}` : verification.outcome);
      if (verification.outcome === 'differs') return verification.differences;
      if (verification.outcome === 'not-verified')
        return THROWS_ALIKE.test(verification.reason) ? [] : [verification];
      return verification.declared.length === 0 ? result.reasons : [];
    });
    if (process.env.FIGSHIFT_RUNS) console.log(title, tally);
    expect(failures).toEqual([]);
    // Or it would pass by calling every figure `changed`.
    expect(tally.get('verified') / runs(quick).numRuns).toBeGreaterThanOrEqual(leastSame);
  });

  it('keep no flag, and are left alone by a second migration', () => {
    const property = fc.property(figures, (figure) => {
      const result = migrate(figure, options);
      expect(JSON.stringify(result.figure)).not.toContain('autobin');
      expect(migrate(result.figure, options).changes).toEqual([]);
      if (result.changes.length === 0) return;
      expect(migrate(result.figure, { ...options, from: undefined }).changes).toEqual([]);
    });
    fc.assert(property, { ...runs(quick * 3), endOnFailure: true });
  });
});
