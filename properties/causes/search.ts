import { EngineError } from '../../src/engine/real-plotly.js';
import type { Figure } from '../../src/figure/types.js';
import type { StepDifference } from '../../src/verify/verification.js';
import { figureFrom, type Recipe, type RecipeSetting } from '../schema/recipe.js';
import { KnownCauses, type KnownCause } from './known.js';
import { narrow, onScatter } from './narrow.js';
import { isOtherData, signatureOf } from './signature.js';

/** Draws figures on two builds and traces each difference back to the settings that cause it. */
export class Search {
  readonly known = new KnownCauses();
  /** Figures in which the look differs, found after the last that was traced. */
  untracedLooks = 0;

  constructor(
    private readonly differ: (figure: Figure) => Promise<StepDifference[]>,
    /** Between two major releases nearly every figure looks different in some new way. */
    private looksToTrace: number,
  ) {}

  /** Starts the drawings for a recipe, so that neither build waits for the other. */
  prepare(recipe: Recipe): void {
    this.differ(figureFrom(this.known.avoiding(recipe))).catch(() => {});
  }

  /** Records a figure that is as small as it can be. */
  async record(recipe: Recipe): Promise<KnownCause[]> {
    return this.known.add(recipe, await this.differ(figureFrom(recipe)));
  }

  /** Finds every new cause in a recipe. */
  async examine(planned: Recipe): Promise<void> {
    const traced = new Set<string>();
    for (let recipe = planned; ;) {
      recipe = this.known.avoiding(recipe);
      const differences = await this.differ(figureFrom(recipe));
      // Where content differs, the look mostly follows from it.
      const kind = differences.some((one) => one.kind === 'content') ? 'content' : 'look';
      const next = this.known
        .unexplained(recipe, differences)
        .find((one) => one.kind === kind && !traced.has(signatureOf(one, recipe)));
      if (!next) return;
      if (kind === 'look' && this.looksToTrace-- <= 0) {
        this.untracedLooks++;
        return;
      }
      await this.#trace(recipe, next);
      if (kind === 'look') return;
      // If a setting was taken out, the same place may differ again for another cause.
      if (JSON.stringify(this.known.avoiding(recipe)) === JSON.stringify(recipe))
        traced.add(signatureOf(next, recipe));
    }
  }

  async #trace(recipe: Recipe, difference: StepDifference): Promise<void> {
    const signature = signatureOf(difference, recipe);
    const shows = async (candidate: Recipe): Promise<boolean> => {
      try {
        const seen = await this.differ(figureFrom(candidate));
        return seen.some((one) => signatureOf(one, candidate) === signature);
      } catch (error) {
        if (error instanceof EngineError) return false;
        throw error;
      }
    };
    const suspicion = (within: Recipe, setting: RecipeSetting): number =>
      (isNear(setting, difference) ? 2 : 0) +
      (isOtherData(within, setting) || this.known.involve(setting) ? 1 : 0);
    const narrowed = await narrow(recipe, shows, { trace: difference.trace, suspicion });
    const smallest = await onScatter(narrowed, shows);
    const seen = await this.differ(figureFrom(smallest));
    const unexplained = this.known.unexplained(smallest, seen);
    this.known.add(smallest, unexplained.length > 0 ? unexplained : seen);
    // It has now been seen on two types of trace.
    if (smallest !== narrowed && narrowed.data[0]!.type !== 'scatter') {
      this.known.add(
        narrowed,
        (await this.differ(figureFrom(narrowed))).filter(
          (one) => signatureOf(one, narrowed) === signature,
        ),
      );
    }
  }
}

function isNear({ owner, path }: RecipeSetting, { trace, axis }: StepDifference): boolean {
  if (axis === undefined) return (trace === undefined) === (typeof owner !== 'number');
  return path.startsWith(axis.replace(/^([xy])(\d*)$/, '$1axis$2'));
}
