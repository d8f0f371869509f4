import type { Bins } from '../../bins/types.js';

/** What the two rounds of binning come to. Indices are those of the plain traces. */
export interface Rounds {
  bins: Map<number, Bins>;
  /** Why a trace's bins do not follow from the rows that are drawn. */
  causes: Map<number, BinsOrigin>;
  /** The bins that end up in `gd.data`, by input trace, for the overlaid ones. */
  writtenBack: Map<number, { letter: string; bins?: unknown }>;
}

export type BinsOrigin = 'hidden-rows' | 'earlier-round' | 'written-back';
