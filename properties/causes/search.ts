import { EngineError } from '../../src/engine/real-plotly.js';
import { cached } from '../../src/figure/collections.js';
import type { Figure } from '../../src/figure/types.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { figureFrom, type Recipe, type RecipeSetting } from '../schema/recipe.js';
import type { RuleHints } from './hints.js';
import { KnownCauses } from './known.js';
import { isOfKind, without, type LeftDifference } from './left.js';
import { narrow, onScatter } from './narrow.js';
import { attributeNameOf, isOtherData, signatureOf } from './signature.js';

interface Listed {
  left: LeftDifference;
  /** Of the difference that was found to be of that kind. */
  signature: string;
}

/** Draws figures on two builds and traces each difference back to the settings that cause it. */
export class Search {
  readonly known: KnownCauses;
  /** Figures in which the look differs, found after the last that was traced. */
  untracedLooks = 0;
  /** For each listed kind, the figures that had it. */
  readonly met = new Map<LeftDifference, Set<Recipe>>();

  constructor(
    private readonly differ: (figure: Figure) => Promise<StepDifference[]>,
    /** Between two major releases nearly every figure looks different in some new way. */
    private looksToTrace: number,
    /** Differences of these kinds are counted, and are no cause to report. */
    private readonly listed: LeftDifference[] = [],
    private readonly hints?: RuleHints,
  ) {
    this.known = new KnownCauses(hints);
  }

  /** Finds every new cause in a recipe. */
  async examine(planned: Recipe): Promise<void> {
    const settled = new Set<string>();
    for (let recipe = planned; ;) {
      recipe = this.known.avoiding(recipe);
      const differences = await this.differencesIn(recipe);
      // Where content differs, the look mostly follows from it.
      const kind = differences.some((one) => one.kind === 'content') ? 'content' : 'look';
      const open = this.known
        .unexplained(recipe, differences)
        .filter((one) => one.kind === kind && !settled.has(signatureOf(one, recipe)));
      if (open.length === 0) return;
      if (kind === 'look' && this.looksToTrace-- <= 0) {
        this.untracedLooks++;
        return;
      }
      const listed =
        (await this.#listedAmong(open, recipe)) ?? (await this.#trace(recipe, open[0]!));
      if (kind === 'look') return;
      const before = recipe;
      if (listed) cached(this.met, listed.left, () => new Set()).add(planned);
      const [culprit] = listed?.left.takes ?? [];
      recipe = this.known.avoiding(culprit ? without(recipe, culprit) : recipe);
      // If a setting was taken out, the same place may differ again for another cause.
      if (JSON.stringify(recipe) === JSON.stringify(before))
        settled.add(listed?.signature ?? signatureOf(open[0]!, recipe));
    }
  }

  differencesIn(recipe: Recipe): Promise<StepDifference[]> {
    return this.differ(figureFrom(recipe));
  }

  async #listedAmong(differences: StepDifference[], recipe: Recipe): Promise<Listed | undefined> {
    for (const difference of differences) {
      for (const left of this.listed) {
        if (await isOfKind(left, difference, recipe, (lesser) => this.differencesIn(lesser)))
          return { left, signature: signatureOf(difference, recipe) };
      }
    }
    return undefined;
  }

  /** Narrows a difference down, and makes its cause known unless it turns out to be listed. */
  async #trace(recipe: Recipe, difference: StepDifference): Promise<Listed | undefined> {
    const signature = signatureOf(difference, recipe);
    const shows = async (candidate: Recipe): Promise<boolean> => {
      try {
        const seen = await this.differencesIn(candidate);
        return seen.some((one) => signatureOf(one, candidate) === signature);
      } catch (error) {
        if (error instanceof EngineError) return false;
        throw error;
      }
    };
    const suspects = this.known.suspectsFor(difference);
    const suspicion = (within: Recipe, setting: RecipeSetting): number =>
      difference.kind === 'content' && this.hints?.suspects(within, setting)
        ? 6
        : (suspects.has(attributeNameOf(setting)) ? 3 : 0) +
          (isNear(setting, difference) ? 1 : 0) +
          (isOtherData(within, setting) ? 1 : 0);
    const narrowed = await narrow(recipe, shows, { trace: difference.trace, suspicion });
    // Two listed causes in one place hide each other until one of them is narrowed away.
    const listed = await this.#listedAmong(await this.differencesIn(narrowed), narrowed);
    if (listed) return { ...listed, signature };
    const smallest = await onScatter(narrowed, shows);
    const seen = await this.differencesIn(smallest);
    const unexplained = this.known.unexplained(smallest, seen);
    this.known.add(smallest, unexplained.length > 0 ? unexplained : seen);
    // It has now been seen on two types of trace.
    if (smallest !== narrowed && narrowed.data[0]!.type !== 'scatter') {
      this.known.add(
        narrowed,
        (await this.differencesIn(narrowed)).filter(
          (one) => signatureOf(one, narrowed) === signature,
        ),
      );
    }
    return undefined;
  }
}

function isNear({ owner, path }: RecipeSetting, { trace, axis }: StepDifference): boolean {
  if (axis === undefined) return (trace === undefined) === (typeof owner !== 'number');
  return path.startsWith(axis.replace(/^([xy])(\d*)$/, '$1axis$2'));
}
