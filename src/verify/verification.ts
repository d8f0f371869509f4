import type { Difference } from '../drawing/types.js';
import type { Note } from '../migrate/types.js';

export type StepDifference = Difference & { step: string };

/** PNG files in base64. `marked` shows the pixels that differ. */
export interface Screenshots {
  step: string;
  before: string;
  after: string;
  marked: string;
}

/** Plain data, which survives JSON. */
export type Verification =
  /** `declared` holds the differences that the result's reasons account for. */
  (
    | { outcome: 'verified'; declared: StepDifference[] }
    | { outcome: 'differs'; differences: StepDifference[] }
    /** `transient` if time or memory ran out, so that another try may end otherwise. */
    | { outcome: 'not-verified'; reason: string; transient?: true }
  ) & {
    /** The releases that really drew, and where. */
    drawnBy?: { from: string; to: string[]; in: 'jsdom' | 'chromium' };
    /** The controls that were left out because they throw on both releases. */
    skipped?: string[];
    looks?: Note[];
    /** From a browser: the first step at which pixels differ, else the figure as first drawn. */
    screenshots?: Screenshots;
  };
