import type { Case, Invariant } from '../types.js';
import type { BaselineEntry } from './baseline.js';
import type { Failure, Verdict } from './judge.js';
import type { InvariantResult } from './result.js';

export interface Finding {
  subject: Case;
  failure: Failure;
}

/** What has become of one invariant so far. */
export class Tally {
  /** The failures that nothing accounts for, in order. */
  readonly unexplained: Finding[] = [];
  /** The first failure that known deviations account for. */
  firstKnown: Finding | undefined;
  readonly #known = new Map<string, number>();
  #cases = 0;

  constructor(
    readonly invariant: Pick<Invariant, 'name' | 'statement'>,
    private readonly baseline: readonly BaselineEntry[],
  ) {}

  /** The names of what accounts for a failure: known deviations, or an entry of the baseline. */
  excusesFor({ deviations, fingerprint }: Failure): string[] {
    if (deviations.length > 0) return deviations;
    const entry = this.baseline.find(({ accepts }) => accepts.includes(fingerprint));
    return entry ? [entry.name] : [];
  }

  record(subject: Case, verdict: Verdict): void {
    if (verdict.outcome !== 'says-nothing') this.#cases++;
    if (!('mismatches' in verdict)) return;
    const excuses = this.excusesFor(verdict);
    for (const name of excuses) this.#known.set(name, (this.#known.get(name) ?? 0) + 1);
    if (excuses.length === 0) this.unexplained.push({ subject, failure: verdict });
    if (verdict.deviations.length > 0) this.firstKnown ??= { subject, failure: verdict };
  }

  result(strict: boolean): InvariantResult {
    const { name, statement } = this.invariant;
    const fails = this.unexplained.length > 0 || (strict && this.firstKnown !== undefined);
    const quiet = this.#known.size > 0 ? 'known' : this.#cases > 0 ? 'holds' : 'skipped';
    const known = Object.fromEntries([...this.#known].sort(([a], [b]) => (a < b ? -1 : 1)));
    return { name, statement, outcome: fails ? 'fails' : quiet, cases: this.#cases, known };
  }
}
