import { cached, memoized } from '../../src/figure/collections.js';
import { migrate } from '../../src/migrate/migrate.js';
import type { MigrateOptions } from '../../src/migrate/types.js';
import {
  figureFrom,
  keeping,
  settingsIn,
  withoutSetting,
  type Recipe,
  type RecipeSetting,
} from '../schema/recipe.js';
import { notesWithEffect } from './handling.js';
import { isOtherData } from './signature.js';

const MOST_RECIPES_KEPT = 5000;

/**
 * What figshift's rules say of a recipe, which costs no drawing. It tells the search which settings
 * to try first, and which would only show a known cause again. It never tells that anything differs.
 */
export class RuleHints {
  /** What was said of the smallest figures of the known causes. */
  readonly #known = new Set<string>();
  readonly #notesOfText: (recipe: string) => string[];
  readonly #lostNotes = new WeakMap<Recipe, Map<string, string[]>>();

  constructor(migration: MigrateOptions) {
    this.#notesOfText = memoized(MOST_RECIPES_KEPT, (recipe: string) =>
      notesWithEffect(migrate(figureFrom(JSON.parse(recipe)), migration)).map(
        ({ rule, message }) => `${rule} ${message.replace(/\d+/g, '0')}`,
      ),
    );
  }

  /** Takes the smallest figure of a cause. Where two rules speak of it, neither is known to name the cause. */
  learn(smallest: Recipe): void {
    const plain = this.#notesOn(keeping(smallest, () => false));
    const own = this.#notesOn(smallest).filter((note) => !plain.includes(note));
    if (new Set(own.map((note) => note.split(' ')[0])).size > 1) return;
    for (const note of own) this.#known.add(note);
  }

  /** The recipe without the settings of which a rule says what it said of a known cause. */
  avoiding(recipe: Recipe): Recipe {
    const isKnown = (note: string): boolean => this.#known.has(note);
    if (!this.#notesOn(recipe).some(isKnown)) return recipe;
    const culprit = settingsIn(recipe).findLast(
      (one) => !isOtherData(recipe, one) && this.#notesNeeding(recipe, one).some(isKnown),
    );
    return culprit ? this.avoiding(withoutSetting(recipe, culprit)) : recipe;
  }

  /** Whether a rule says something new that it would not say without the setting. */
  suspects(recipe: Recipe, setting: RecipeSetting): boolean {
    return this.#notesNeeding(recipe, setting).some((note) => !this.#known.has(note));
  }

  #notesNeeding(recipe: Recipe, setting: RecipeSetting): string[] {
    const bySetting = cached(this.#lostNotes, recipe, () => new Map());
    return cached(bySetting, `${setting.owner} ${setting.path}`, () => {
      const left = this.#notesOn(withoutSetting(recipe, setting));
      return this.#notesOn(recipe).filter((note) => !left.includes(note));
    });
  }

  #notesOn(recipe: Recipe): string[] {
    return this.#notesOfText(JSON.stringify(recipe));
  }
}
