import type { Figure } from '../../src/figure/types.js';
import type { StepDifference } from '../../src/verify/verification.js';
import type { Recipe } from '../schema/recipe.js';
import type { Handling } from './handling.js';

export interface FoundCause {
  kind: StepDifference['kind'];
  /** The trace types and the settings that it takes: `scatter with yaxis.tickformat "%"`. */
  title: string;
  /** The smallest figure found, in full and as what is set on plain traces. */
  figure: Figure;
  recipe: Recipe;
  differences: StepDifference[];
  /** The titles of other smallest figures with the same cause. */
  alsoIn: string[];
  /** For content, if figshift migrates between the two releases. */
  handling?: Handling;
  /** Why figshift leaves it, if it is on figshift's list. */
  note?: string;
  /** For one on that list, how many of the generated figures had it. */
  met?: number;
}

export interface Share {
  tried: number;
  of: number;
}

/** How much of the earlier schema was set in a figure that both builds drew. */
export interface Reach {
  traceTypes: Share;
  /** Of the trace types that were painted, their subplots, the layout and the configuration. */
  attributes: Share;
  /** Attributes that the later schema lacks, lists fewer values for, or gives another default. */
  changedAttributes: Share;
  /** Trace types that were only computed, since they need a browser or a network to be painted. */
  unpainted: string[];
}

export interface Comparison {
  old: { name: string; version: string };
  new: { name: string; version: string };
  seed: number;
  migrated: boolean;
  drawnIn: 'jsdom' | 'chromium';
  /** The figures that were compared, and all drawings on both builds with those for narrowing. */
  figures: number;
  drawings: number;
  /** Content first. */
  causes: FoundCause[];
  /** Under `migrated`, the causes that figshift is known to leave. */
  listed: FoundCause[];
  reach: Reach;
  notes: string[];
  /** The figures on which a build gave no answer. */
  errors: string[];
}
