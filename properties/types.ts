import type { Difference } from '../src/drawing/types.js';
import type { Figure } from '../src/figure/types.js';
import type { Version } from '../src/figure/version.js';
import type { Fault } from '../src/model/fault.js';
import type { Call, Plotter } from '../src/model/plot/types.js';
import type { Dice } from './dice.js';

/** A figure and what happens to it. Plain JSON, so that it can be printed, stored and replayed. */
export interface Case {
  figure: Figure;
  calls: Call[];
}

/** What the gate judges: a real build of plotly.js, or a model. */
export interface Build extends Plotter {
  /** The release whose features and known deviations are expected of it. */
  readonly version: Version;
  readonly hasTransforms: boolean;
  /** A model has no known deviations, and states only part of a drawing. */
  readonly isModel?: boolean;
  /** Trace types that a partial bundle leaves out. */
  readonly lacks?: readonly string[];
}

/** A family of generated cases. Invariants that share a suite share its drawings too. */
export interface Suite {
  readonly name: string;
  /** Its cases in a default run: enough for `run` to go through all that the suite enumerates. */
  readonly runs: number;
  readonly needsTransforms?: boolean;
  make(dice: Dice, run: number): Case;
}

export type Mismatch = Pick<Difference, 'path' | 'expected' | 'actual'>;

export interface Invariant {
  /** The name that `--only` takes. */
  readonly name: string;
  /** What must hold, in one sentence. */
  readonly statement: string;
  readonly suites: readonly Suite[];
  /** Where the build breaks it in this case. Undefined if it says nothing about it. */
  check(subject: Case, build: Build, reference: Plotter): Promise<Mismatch[] | undefined>;
}

/** A fault of released plotly.js, as the gate knows it: by an invariant that it breaks. */
export interface Deviation extends Fault {
  readonly name: string;
  readonly since: string;
  readonly explanation: string;
  /** The smallest case that shows it, and the invariant that it breaks there. */
  readonly example: Case;
  readonly invariant: string;
}
