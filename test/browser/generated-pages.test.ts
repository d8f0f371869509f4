import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { PageChecker } from '../../src/verify/pages/checker.js';
import { runs } from '../support/runs.js';
import { migratePages } from '../support/whole-pages.js';
import { filesOf, pageRecipe } from './generated-pages.js';

const checker = new PageChecker({ seconds: 200 });
afterAll(() => checker.close());

test('no mix of loader, policy, encoding and figure is damaged, and most move', async () => {
  const flags = fc.constantFrom('--update-script', '--update-script', '');
  const cases = fc.sample(fc.tuple(pageRecipe, flags), { ...runs(5), unbiased: true });
  const [faults, moved] = [[], []];
  for (const [recipe, flag] of cases) {
    const { open } = migratePages(filesOf(recipe), flag);
    const verdict = await open(checker, 'index.html');
    if (verdict.outcome !== 'verified') faults.push({ recipe, flag, verdict });
    else if (flag) moved.push(verdict.release === '4.3.1');
  }
  expect(faults).toEqual([]);
  expect(moved.filter(Boolean).length / moved.length).toBeGreaterThanOrEqual(0.85);
});
