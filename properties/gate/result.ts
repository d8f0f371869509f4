import type { Case, Mismatch } from '../types.js';

/** Of the JSON report. */
export const REPORT_VERSION = 1;

/**
 * - `holds`: in every case.
 * - `known`: it broke only as known deviations or the baseline say.
 * - `fails`: it broke in some other way, or at all under `strict`.
 * - `skipped`: no case applied, as with transforms on a build without them.
 */
export type Outcome = 'holds' | 'known' | 'fails' | 'skipped';

export interface InvariantResult {
  name: string;
  statement: string;
  outcome: Outcome;
  /** The cases that it applied to, up to its first violation. */
  cases: number;
  /** How many of them each known deviation or baseline entry accounted for. */
  known: Record<string, number>;
}

export interface Violation {
  invariant: string;
  statement: string;
  /** The known deviation that it is, under `strict`. */
  deviation?: string;
  explanation?: string;
  /** Where a stored figure came from. */
  file?: string;
  place?: string;
  line?: number;
  /** The smallest case found, and the plots that the invariant makes of it. Not for stored figures. */
  case?: Case;
  plots?: Case[];
  mismatches: Mismatch[];
}

export interface DeviationResult {
  name: string;
  explanation: string;
  /** False once its smallest case no longer shows it. */
  reproduces: boolean;
}

export interface GateResult {
  plotly: { name: string; version: string };
  seed: number;
  invariants: InvariantResult[];
  violations: Violation[];
  deviations: DeviationResult[];
  /** What was left unchecked, and why. */
  notes: string[];
  /** What kept the gate from checking all that it was asked to. */
  errors: string[];
}
