import { isNumeric } from '../../../../model/axis/numbers.js';
import { asColumn } from '../../../../figure/arrays.js';
import type { Version } from '../../../../figure/version.js';
import type { Fault } from '../../../../model/fault.js';
import type { Family } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import type { Scope } from '../../../types.js';

/** One input trace in one state of the figure. */
export interface Scene {
  family: Family;
  flat: Flattened;
  from: Version;
  /** Whether controls or frames give the figure further states. */
  isMoved: boolean;
  /** The family as the source release expanded it, faults and all. */
  asDrawn(): Family;
  /** The answer to a question about the whole state, worked out for the first trace that asks. */
  once<Answer>(question: (flat: Flattened, from: Version) => Answer): Answer;
}

/** A way in which a release drew transformed traces wrongly. The result draws what was meant. */
export interface TransformFault extends Fault {
  /** The trace types that it concerns. Default: all. */
  types?: RegExp;
  /** What differs: in the trace's own plain traces, and with `spreads` in those on its axes too. */
  scope: Omit<Scope, 'traces'>;
  spreads?: boolean;
  /** It concerns the figure as a whole, and is told of its first transformed trace. */
  ofFigure?: boolean;
  find(scene: Scene): Symptom | false | undefined;
}

/** What went wrong. Completes "plotly.js 1.41.3 …". `axes` replace those of the traces in the scope. */
export type Symptom = string | { cause: string; tooLargeToDraw?: true; axes?: string[] };

export function uses({ chain }: Family, transform: string): boolean {
  return chain.some(({ module }) => module.name === transform);
}

export function isSplitIntoGroups({ parts }: Family): boolean {
  return parts[0]?.state.style !== undefined;
}

export function hasNumbers(value: unknown): boolean {
  return (asColumn(value) as unknown[] | undefined)?.some(isNumeric) ?? false;
}
