import { countBins } from '../src/model/bins/edges.js';
import { playModel } from '../src/model/plot/plotters.js';
import type { Behaviour } from '../src/model/plot/behaviour.js';
import type { Case } from './types.js';

/** Along one axis of one trace. A million, which one date in 1.41 makes, can take minutes to draw. */
const MOST_BINS = 2000;

/** The plot has so many bins that the gate leaves it out. */
export class TooLarge extends Error {}

/** Throws `TooLarge` if a model that behaves so would make too many bins at any step. */
export function refuseTooLarge({ figure, calls }: Case, behaviour: Behaviour): void {
  for (const { plot } of playModel(figure, calls, behaviour)) {
    if (plot.drawn.decisions.some(({ bins }) => countBins(bins) > MOST_BINS)) throw new TooLarge();
  }
}
