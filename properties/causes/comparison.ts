// `figshift compare` from its settings to its result.
import { inShard, type Shard } from '../../src/batch/shard.js';
import type { Figure } from '../../src/figure/types.js';
import { parseVersion } from '../../src/figure/version.js';
import { counted } from '../../src/report/text.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { groupsInSchema } from '../schema/attributes.js';
import { planDrafts } from '../schema/plan.js';
import { figureFrom } from '../schema/recipe.js';
import type { Contender } from './contender.js';
import { examineAll } from './examine.js';
import type { KnownCause } from './known.js';
import { handlingOf, migrationBetween } from './handling.js';
import { RuleHints } from './hints.js';
import { leftFrom } from './left.js';
import { differencesOf, missedIn, type BuildPair } from './pair.js';
import { schemaReach } from './reach.js';
import type { FoundCause, Comparison } from './result.js';
import { Search } from './search.js';
import { titleOfRecipe } from './title.js';
import { withoutVariants } from './variants.js';

export interface CompareSettings {
  seed?: number;
  /** How many random figures follow those that every run draws. */
  runs?: number;
  shard?: Shard;
  migrated?: boolean;
  onProgress?(done: number, total: number): void;
}

const DEFAULT_RUNS = 400;

export async function compareBuilds(
  pair: BuildPair<Contender>,
  settings: CompareSettings = {},
): Promise<Comparison> {
  const { seed = 1, runs = DEFAULT_RUNS, shard, migrated = false } = settings;
  const [{ browser }] = pair;
  const versions = await Promise.all(pair.map(({ plotly }) => plotly.version()));
  const migration = migrationBetween(versions[0]!, versions[1]!);
  if (migrated && !migration) {
    throw new Error(
      `--migrated needs an upgrade to plotly.js 2 or later, not one from ${versions.join(' to ')}`,
    );
  }
  const [earlier, later] = (await Promise.all(pair.map(({ plotly }) => plotly.schema()))).map(
    groupsInSchema,
  );
  const drafts = planDrafts(earlier!, later!, { seed, runs, browser }).filter((_, at) =>
    inShard(at, shard),
  );

  const differ = (figure: Figure): Promise<StepDifference[]> =>
    migrated ? missedIn(figure, pair, migration!) : differencesOf(figure, pair);
  const left = migrated && migration!.to === 4 ? leftFrom(parseVersion(migration!.from!)) : [];
  const hints = migration && !migrated ? new RuleHints(migration) : undefined;
  const search = new Search(differ, 20 + runs / 20, left, hints);
  const { reached, errors, figures, unanswered } = await examineAll(
    search,
    drafts,
    pair[0],
    settings,
  );

  const causes: FoundCause[] = [];
  for (const cause of withoutVariants(search.known.all)) {
    const { kind, recipe, differences } = cause;
    const handling =
      migration && !migrated && kind === 'content'
        ? await handlingOf(recipe, differences[0]!, pair, migration)
        : undefined;
    causes.push({ ...reportedCause(cause), handling });
  }
  const untraced = search.untracedLooks;
  return {
    old: { name: pair[0].name, version: versions[0]! },
    new: { name: pair[1].name, version: versions[1]! },
    ...{ seed, migrated, figures },
    drawnIn: browser ? 'chromium' : 'jsdom',
    drawings: pair[0].drawings + pair[1].drawings,
    causes: causes.sort((a, b) => a.kind.localeCompare(b.kind)),
    listed: await listedIn(search, differ),
    reach: schemaReach(earlier!, later!, reached, browser),
    notes: [
      ...(unanswered > 0
        ? [
            `${pair[0].name} gave no answer on ${counted(unanswered, 'figure')}, which is not compared.`,
          ]
        : []),
      ...(untraced > 0
        ? [`The look differs in ${counted(untraced, 'more figure')}. More --runs trace more looks.`]
        : []),
    ],
    errors,
  };
}

/** The listed kinds that were met, each with its own small figure if the earlier build shows it there. */
async function listedIn(
  { met }: Search,
  differ: (figure: Figure) => Promise<StepDifference[]>,
): Promise<FoundCause[]> {
  const listed: FoundCause[] = [];
  for (const [{ note, recipe: own }, figures] of met) {
    let [recipe, differences] = [own, await differ(figureFrom(own))];
    if (differences.length === 0) {
      recipe = [...figures][0]!;
      differences = await differ(figureFrom(recipe));
    }
    const cause = reportedCause({ kind: 'content', recipe, differences, others: [] });
    listed.push({ ...cause, note, met: figures.size });
  }
  return listed.sort((a, b) => b.met! - a.met!);
}

function reportedCause({
  kind,
  recipe,
  differences,
  others,
}: Omit<KnownCause, 'signatures'>): FoundCause {
  const title = titleOfRecipe(recipe);
  const alsoIn = [...new Set(others.map(titleOfRecipe))].filter((other) => other !== title);
  return { kind, title, figure: figureFrom(recipe), recipe, differences, alsoIn };
}
