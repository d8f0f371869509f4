import fc from 'fast-check';
import { expect, test } from 'vitest';
import { controlledFigure } from '../../properties/generators/controlled-figures.js';
import { useReleases } from '../support/real.js';
import { runs } from '../support/runs.js';
import { migrateAndVerify, Tally } from './support.js';

const real = useReleases();

test('menus, sliders and frames draw the same after every step, or are refused by name', async () => {
  const tally = new Tally();
  const property = fc.asyncProperty(controlledFigure(), async (figure) => {
    const outcome = await migrateAndVerify(real, figure);
    tally.add(outcome);
    const { status, reasons } = outcome.result;
    if (status === 'failed')
      expect(reasons[0].message).toMatch(/^(layout\.|frames).*figshift\/runtime/);
  });
  await fc.assert(property, { ...runs(20), endOnFailure: true });
  tally.expectMostly('migrated verified', 0.6);
});
