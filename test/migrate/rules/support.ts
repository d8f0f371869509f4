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

/** Without the rule the figure fails verification, or has a look that it does not have with it. */
export async function expectNeeded(name, figure, options) {
  const verify = (skip) => verifyMigration(figure, migrate(figure, { ...options, skip }), real);
  const without = await verify([name]);
  if (without.outcome === 'differs') return;
  expect(without.looks ?? []).not.toEqual([]);
  expect(without.looks).not.toEqual((await verify([])).looks);
}

/** A rule that only reports works on the same copy as one that edits, so an edit elsewhere shows what it did there. */
export function expectOnlyRecordedEdits(figure, from) {
  const [alone, beside] = [{}, { hidesources: true }].map((more) =>
    migrate({ ...figure, layout: { ...figure.layout, ...more } }, { from }),
  );
  if (alone.status !== 'failed') expect(beside.figure).toEqual(alone.figure);
}

/** What one rule made of a figure: its status, had it been the only one to run. */
export function statusBy(name, result) {
  const has = (notes) => notes.some(({ rule }) => rule === name);
  if (has(result.reasons)) return result.status;
  return has(result.changes) ? 'migrated' : has(result.warnings) ? 'warned' : 'unchanged';
}

/**
 * Has real releases judge figures, each migrated from 2 to 4 unless it says otherwise. `becomes` is
 * a part of the result. `unseen` marks a figure that verification in jsdom does not fail without the rule.
 */
export function testCases(name, cases) {
  test.each(cases)('%s', async (_, given) => {
    const { from = '2', to = 4, status = 'migrated', becomes = {}, unseen, ...figure } = given;
    const result = migrate(figure, { from, to });
    expect(statusBy(name, result)).toBe(status);
    expect(result.figure).toMatchObject(becomes);
    await expectVerified(figure, result);
    if (['migrated', 'changed'].includes(status) && !unseen)
      await expectNeeded(name, figure, { from, to });
    expectOnlyRecordedEdits(figure, from);
    for (const again of [{ from, to }, { to }])
      expect(migrate(result.figure, again).changes).toEqual([]);
    if (result.status === 'migrated')
      expect(migrate(result.figure, { from, to }).reasons).toEqual([]);
  });
}
