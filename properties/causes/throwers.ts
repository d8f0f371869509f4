import { cached } from '../../src/figure/collections.js';
import { keeping, settingsIn, type Recipe } from '../schema/recipe.js';
import { narrow } from './narrow.js';
import { gistOf, isOtherData } from './signature.js';

/**
 * The settings on which the earlier build throws. One of them is in about every fourth generated
 * figure, and would keep all its other settings from being compared.
 */
export class Throwers {
  readonly #gistsByError = new Map<string, Set<string>>();

  constructor(private readonly errorOn: (recipe: Recipe) => Promise<string | undefined>) {}

  /** The recipe itself if it draws, else with less set. Undefined if it throws with nothing set. */
  async drawable(recipe: Recipe): Promise<Recipe | undefined> {
    const error = await this.errorOn(recipe);
    if (error === undefined) return recipe;
    const throwsAlike = async (one: Recipe): Promise<boolean> =>
      (await this.errorOn(one)) === error;
    const lacking = (gist: string): Recipe => keeping(recipe, (one) => gistOf(one) !== gist);
    const known = cached(this.#gistsByError, error, () => new Set<string>());
    // A setting that throws in one figure is harmless in another, where it must stay to be compared.
    for (const gist of new Set(settingsIn(recipe).map(gistOf))) {
      if (known.has(gist) && !(await throwsAlike(lacking(gist))))
        return this.drawable(lacking(gist));
    }
    const smallest = await narrow(recipe, throwsAlike, {
      suspicion: (_, setting) => Number(known.has(gistOf(setting))),
    });
    const settings = settingsIn(smallest);
    const culprit = settings.findLast((one) => !isOtherData(smallest, one)) ?? settings.at(-1);
    if (!culprit) return undefined;
    known.add(gistOf(culprit));
    return this.drawable(lacking(gistOf(culprit)));
  }
}
