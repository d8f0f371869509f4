import { beforeAll, describe, expect, test } from 'vitest';
import { groupsInSchema } from '../../../properties/schema/attributes.js';
import { planDrafts } from '../../../properties/schema/plan.js';
import { figureFrom } from '../../../properties/schema/recipe.js';
import { migrate } from '../../../src/migrate/migrate.js';
import { useReleases } from '../../support/real.js';
import { runs } from '../../support/runs.js';
import { expectOnlyRecordedEdits } from './support.js';

const real = useReleases();

describe.each(['1.41', '2'])('generated figures from %s', (from) => {
  let figures;
  beforeAll(async () => {
    const groups = groupsInSchema(await real.get(from).schema());
    const { seed, numRuns } = runs(200);
    figures = planDrafts(groups, groups, { seed, runs: numRuns }).map(({ recipe }) =>
      figureFrom(recipe),
    );
  });

  test('no rule edits one without saying so', () => {
    for (const figure of figures) expectOnlyRecordedEdits(figure, from);
  });

  // A rule that throws fails the figure, which `compare --migrated` takes for a declared difference.
  test('only old polar charts are refused', () => {
    const refusals = figures
      .map((figure) => migrate(figure, { from }))
      .filter(({ status }) => status === 'failed');
    expect(
      refusals.flatMap(({ reasons }) => reasons).filter(({ rule }) => rule !== 'legacy-polar'),
    ).toEqual([]);
  });
});
