// Takes the planned figures of a comparison through the search, and keeps both builds at work.
import { EngineError } from '../../src/engine/real-plotly.js';
import { tourOf } from '../../src/verify/tour.js';
import type { RecipeDraft } from '../schema/draft.js';
import { figureFrom, type Recipe } from '../schema/recipe.js';
import type { Contender } from './contender.js';
import { setsStandard } from './pair.js';
import type { Search } from './search.js';
import { Throwers } from './throwers.js';

/** A build that gives no answer on this many figures will hardly give one on the rest. */
const MOST_ERRORS = 5;
/** Further ahead, more figures would be drawn with a setting that has just been found to differ. */
const DRAWN_AHEAD = 3;

interface Examined {
  reached: Set<string>;
  errors: string[];
  figures: number;
  unanswered: number;
}

export async function examineAll(
  search: Search,
  drafts: RecipeDraft[],
  earlier: Contender,
  { migrated, onProgress }: { migrated?: boolean; onProgress?(done: number, total: number): void },
): Promise<Examined> {
  const tally: Examined = { reached: new Set(), errors: [], figures: 0, unanswered: 0 };
  const errorOn = async (recipe: Recipe): Promise<string | undefined> => {
    const figure = figureFrom(recipe);
    return (await earlier.paint(figure, tourOf(figure)))[0]!.error;
  };
  const throwers = new Throwers(errorOn);
  // The later build is asked second, since the figures that set no standard are also the slowest.
  const isCompared = async (recipe: Recipe): Promise<boolean> =>
    setsStandard(await errorOn(recipe), migrated ? 'ignored' : 'compared');
  const prepare = async (recipe: Recipe): Promise<void> => {
    if (await isCompared(recipe)) await search.differencesIn(recipe);
  };
  for (const [at, { recipe, reached }] of drafts.entries()) {
    const [ahead, planned] = [drafts[at + DRAWN_AHEAD], search.known.avoiding(recipe)];
    if (ahead) prepare(search.known.avoiding(ahead.recipe)).catch(() => {});
    try {
      if (await isCompared(planned)) await search.examine(planned);
      const drawable = await throwers.drawable(planned);
      if (drawable && drawable !== planned) await search.examine(drawable);
      for (const name of [...reached, ...recipe.data.map(({ type }) => `trace ${type}`)])
        tally.reached.add(name);
      if (drawable) tally.figures++;
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      // A figure that the earlier build cannot draw sets no standard, unless it can draw none.
      if (earlier.failures.has(error) && tally.figures > tally.unanswered) tally.unanswered++;
      else tally.errors.push(`${error.message}, on ${JSON.stringify(figureFrom(recipe))}`);
      if (tally.errors.length >= MOST_ERRORS) break;
    }
    onProgress?.(at + 1, drafts.length);
  }
  return tally;
}
