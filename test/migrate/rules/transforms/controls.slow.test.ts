import { expect, test } from 'vitest';
import { controlledFigure } from '../../../../properties/generators/controlled-figures.js';
import { migrate } from '../../../../src/index.js';
import { useReleases } from '../../../support/real.js';
import { migrateAndVerify, shareVerified } from './support.js';

const real = useReleases();

test('menus, sliders and frames draw the same after every step, or are refused by name', async () => {
  const share = await shareVerified(controlledFigure(), 20, async (figure) => {
    const outcome = await migrateAndVerify(real, figure);
    const { status, reasons } = outcome.result;
    if (status === 'failed') expect(reasons[0].message).toMatch(/^(layout\.|frames).*--runtime/);
    return outcome;
  });
  expect(share).toBeGreaterThan(0.6);
});

test('those that are refused draw the same with the runtime', async () => {
  const refused = controlledFigure().filter((figure) => migrate(figure).status === 'failed');
  const check = (figure) => migrateAndVerify(real, figure, { from: '2', runtime: true });
  expect(await shareVerified(refused, 4, check)).toBeGreaterThan(0.4);
});
