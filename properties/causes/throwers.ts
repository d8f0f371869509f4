import { keeping, settingsIn, type Recipe } from '../schema/recipe.js';
import { narrow } from './narrow.js';
import { gistOf, isOtherData } from './signature.js';

/**
 * The settings on which the earlier build throws. One of them is in about every fourth generated
 * figure, and would keep all its other settings from being compared.
 */
export class Throwers {
  readonly #gists = new Set<string>();

  constructor(private readonly errorOn: (recipe: Recipe) => Promise<string | undefined>) {}

  /** The recipe itself if it draws, else with less set. Undefined if it throws with nothing set. */
  async drawable(recipe: Recipe): Promise<Recipe | undefined> {
    const error = await this.errorOn(recipe);
    if (error === undefined) return recipe;
    if (!settingsIn(recipe).some((setting) => this.#gists.has(gistOf(setting)))) {
      const throwsAlike = async (one: Recipe): Promise<boolean> =>
        (await this.errorOn(one)) === error;
      const smallest = await narrow(recipe, throwsAlike, { suspicion: () => 0 });
      const settings = settingsIn(smallest);
      const culprit = settings.findLast((one) => !isOtherData(smallest, one)) ?? settings.at(-1);
      if (!culprit) return undefined;
      this.#gists.add(gistOf(culprit));
    }
    return this.drawable(keeping(recipe, (setting) => !this.#gists.has(gistOf(setting))));
  }
}
