import { test } from 'vitest';
import { groupsInSchema } from '../../../properties/schema/attributes.js';
import { planDrafts } from '../../../properties/schema/plan.js';
import { figureFrom } from '../../../properties/schema/recipe.js';
import { useReleases } from '../../support/real.js';
import { runs } from '../../support/runs.js';
import { expectOnlyRecordedEdits } from './support.js';

const real = useReleases();

test.each(['1.41', '2'])('no rule edits a figure from %s without saying so', async (from) => {
  const groups = groupsInSchema(await real.get(from).schema());
  const { seed, numRuns } = runs(200);
  for (const { recipe } of planDrafts(groups, groups, { seed, runs: numRuns }))
    expectOnlyRecordedEdits(figureFrom(recipe), from);
});
