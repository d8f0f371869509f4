import { standInFor, type Version } from '../../src/figure/version.js';
import type { Recipe } from '../schema/recipe.js';
import stored from './left.json' with { type: 'json' };

/** A change of content on the way to plotly.js 4 that no rule keeps or reports. */
export interface LeftDifference {
  /** The releases from which it shows. */
  from: string[];
  note: string;
  recipe: Recipe;
}

export const LEFT_DIFFERENCES = stored.differences as LeftDifference[];

export function leftFrom(version: Version): LeftDifference[] {
  return LEFT_DIFFERENCES.filter(({ from }) => from.includes(standInFor(version)));
}
