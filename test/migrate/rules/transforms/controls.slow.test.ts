import { expect, test } from 'vitest';
import { controlledFigure } from '../../../../properties/generators/controlled-figures.js';
import { useReleases } from '../../../support/real.js';
import { migrateAndVerify, shareVerified } from './support.js';

const real = useReleases();

test('menus, sliders and frames draw the same after every step, or are refused by name', async () => {
  const share = await shareVerified(controlledFigure(), 20, async (figure) => {
    const outcome = await migrateAndVerify(real, figure);
    const { status, reasons } = outcome.result;
    if (status === 'failed')
      expect(reasons[0].message).toMatch(/^(layout\.|frames).*figshift\/runtime/);
    return outcome;
  });
  expect(share).toBeGreaterThan(0.6);
});
