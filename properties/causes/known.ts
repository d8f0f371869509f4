import { cached, groupBy } from '../../src/figure/collections.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { keeping, settingsIn, type Recipe, type RecipeSetting } from '../schema/recipe.js';
import type { RuleHints } from './hints.js';
import {
  attributeNameOf,
  effectOf,
  gistOf,
  holdsCoreOf,
  partOf,
  isOtherData,
  placeOfSetting,
  placesOf,
  signatureOf,
} from './signature.js';

/** One cause, as far as the search knows it. */
export interface KnownCause {
  kind: StepDifference['kind'];
  /** The smallest figure found, and how it differs. */
  recipe: Recipe;
  differences: StepDifference[];
  /** Other smallest figures with the same settings elsewhere. */
  others: Recipe[];
  signatures: Set<string>;
}

/**
 * The causes found so far, and how later figures get past them. A cause that is found a second time
 * is taken to hold wherever its settings stand; until then, only where they stood.
 */
export class KnownCauses {
  readonly #byGist = new Map<string, KnownCause>();
  /** Many settings switch on the same thing, as each attribute of a colour bar does. */
  readonly #effects = new Set<string>();

  constructor(private readonly hints?: RuleHints) {}

  get all(): KnownCause[] {
    return [...this.#byGist.values()];
  }

  /** Takes a smallest figure and its differences. Gives the causes that they belong to. */
  add(recipe: Recipe, differences: StepDifference[]): KnownCause[] {
    const gists = settingsIn(recipe).map(gistOf).sort();
    const hasContent = differences.some(({ kind }) => kind === 'content');
    if (hasContent) this.hints?.learn(recipe);
    // With nothing set, only the differences themselves tell one cause from another.
    const groups = groupBy(differences, ({ kind, aspect }) =>
      gists.length === 0 && kind === 'content' ? aspect : '',
    );
    return [...groups.values()].map((group) => {
      const seen = group.toSorted((a, b) => a.kind.localeCompare(b.kind));
      const { kind, path, expected, actual } = seen[0]!;
      const gist = JSON.stringify(
        gists.length > 0 ? [hasContent, gists] : [kind, path, expected, actual],
      );
      const cause = this.#byGist.get(gist) ?? {
        kind,
        recipe,
        differences: seen,
        others: [],
        signatures: new Set(),
      };
      if (this.#byGist.has(gist)) cause.others.push(recipe);
      for (const one of seen) cause.signatures.add(signatureOf(one, recipe));
      for (const one of seen) this.#effects.add(effectOf(one, recipe));
      this.#byGist.set(gist, cause);
      return cause;
    });
  }

  /**
   * The recipe without the attributes that are known to change content, which could hide others.
   * Data and what changes only the look stay, since too much else depends on them.
   */
  avoiding(recipe: Recipe): Recipe {
    const lesser = this.all.reduce((left, cause) => {
      const last = settingsIn(cause.recipe).findLast(
        (setting) => !isOtherData(cause.recipe, setting),
      );
      if (cause.kind === 'look' || !last || !isIn(cause, left)) return left;
      const isCulprit = (setting: RecipeSetting): boolean =>
        cause.others.length > 0
          ? gistOf(setting) === gistOf(last)
          : placeOfSetting(left, setting) === placeOfSetting(cause.recipe, last);
      return keeping(left, (setting) => !isCulprit(setting));
    }, recipe);
    return this.hints?.avoiding(lesser) ?? lesser;
  }

  /** The differences of a figure that are new in themselves, and that no known cause in it has shown. */
  unexplained(recipe: Recipe, differences: StepDifference[]): StepDifference[] {
    if (differences.length === 0) return [];
    const known = this.all.filter((cause) => isIn(cause, recipe));
    // A look is not worth tracing again for each type of trace.
    const looks = this.all
      .filter((cause) => cause.kind === 'look' && holdsCoreOf(recipe, cause.recipe))
      .flatMap((cause) => cause.differences.map(partOf));
    return differences.filter(
      (one) =>
        !looks.includes(partOf(one)) &&
        !this.#effects.has(effectOf(one, recipe)) &&
        !known.some(({ signatures }) => signatures.has(signatureOf(one, recipe))),
    );
  }

  /** The attributes of the known causes that show in the same part of a drawing. */
  suspectsFor(difference: StepDifference): Set<string> {
    const alike = this.all.filter(({ differences }) =>
      differences.some((one) => partOf(one) === partOf(difference)),
    );
    return new Set(
      alike.flatMap(({ recipe }) =>
        settingsIn(recipe)
          .filter((setting) => !isOtherData(recipe, setting))
          .map(attributeNameOf),
      ),
    );
  }
}

/** Each recipe is held against every known cause. */
const marksByRecipe = new WeakMap<Recipe, Record<'gists' | 'places', Set<string>>>();

function marksOf(recipe: Recipe): Record<'gists' | 'places', Set<string>> {
  return cached(marksByRecipe, recipe, () => ({
    gists: new Set(settingsIn(recipe).map(gistOf)),
    places: new Set(placesOf(recipe, settingsIn(recipe))),
  }));
}

function isIn({ recipe: smallest, others }: KnownCause, recipe: Recipe): boolean {
  const kind = others.length > 0 ? 'gists' : 'places';
  return [...marksOf(smallest)[kind]].every((mark) => marksOf(recipe)[kind].has(mark));
}
