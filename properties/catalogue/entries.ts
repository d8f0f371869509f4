import type { Trail } from '../bisect/bisect.js';
import type { Recipe } from '../schema/recipe.js';
import stored from './changes.json' with { type: 'json' };

/** One change of plotly.js that a reader can see. */
export interface CatalogueEntry {
  title: string;
  /** A release that comes with figshift, and draws the figure as it was before the change. */
  from: string;
  by: Trail;
  recipe: Recipe;
  /** What `bisect` answered. `npm run record:changes` fills them in. */
  lastSame: string;
  firstChanged: string;
  /** Whether plotly.js's CHANGELOG.md speaks of it, after `lastSame` and up to `firstChanged`. */
  inChangelog: boolean;
}

export const CATALOGUE = stored.changes as CatalogueEntry[];
