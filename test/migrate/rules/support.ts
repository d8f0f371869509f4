import { expect, test } from 'vitest';
import { migrate } from '../../../src/migrate/migrate.js';
import { RULES } from '../../../src/migrate/rules/all.js';
import { verifyMigration } from '../../../src/verify/verify.js';
import { useReleases } from '../../support/real.js';

/** The rules that are not about bins or transforms. */
export const ATTRIBUTE_RULES = RULES.filter(
  ({ name }) =>
    !['far-index', 'shared-columns', 'transforms', 'histogram-types', 'autobin'].includes(name),
);

const real = useReleases();

export async function expectVerified(figure, result) {
  const { outcome, differences, reason } = await verifyMigration(figure, result, real);
  expect(outcome, JSON.stringify(differences?.slice(0, 3) ?? reason)).toBe('verified');
}

/** What one rule made of a figure: its status, had it been the only one to run. */
export function statusBy(name, result) {
  const has = (notes) => notes.some(({ rule }) => rule === name);
  if (has(result.reasons)) return result.status;
  return has(result.changes) ? 'migrated' : has(result.warnings) ? 'warned' : 'unchanged';
}

/**
 * Has real releases judge figures, each migrated from 2 to 4 unless it says otherwise. `becomes` is
 * a part of the result. `unseen` marks a difference that verification in jsdom cannot see.
 */
export function testCases(name, cases) {
  test.each(cases)('%s', async (_, given) => {
    const { from = '2', to = 4, status = 'migrated', becomes = {}, unseen, ...figure } = given;
    const result = migrate(figure, { from, to });
    expect(statusBy(name, result)).toBe(status);
    expect(result.figure).toMatchObject(becomes);
    await expectVerified(figure, result);
    if (status !== 'unchanged' && !unseen) {
      const without = migrate(figure, { from, to, skip: [name] });
      expect((await verifyMigration(figure, without, real)).outcome).toBe('differs');
    }
    for (const again of [{ from, to }, { to }])
      expect(migrate(result.figure, again).changes).toEqual([]);
    if (result.status === 'migrated')
      expect(migrate(result.figure, { from, to }).reasons).toEqual([]);
  });
}
