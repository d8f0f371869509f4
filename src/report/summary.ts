import { isOverdue, type FigureReport, type PageReport } from '../batch/outcome.js';
import type { Status } from '../migrate/types.js';
import type { Invocation } from './invocation.js';

/** The totals of a run. */
export class Summary {
  files = 0;
  /** Files whose bytes change, or would. */
  editedFiles = 0;
  figures = 0;
  unchanged = 0;
  migrated = 0;
  changed = 0;
  failed = 0;
  verified = 0;
  notVerified = 0;
  /** Figures with edits that were held back. */
  heldBack = 0;
  /** Figures that differ in look. */
  looks = 0;
  /** Of the `changed` and `failed` figures, those whose every reason is in the baseline. */
  accepted = 0;
  /** Entries of the baseline that nothing matches. */
  stale = 0;
  /** Files in other languages that mention plotly. */
  notAnalysed = 0;
  /** `unopened` counts the edited pages that no browser has checked. */
  readonly pages = { moved: 0, kept: 0, current: 0, verified: 0, notVerified: 0, unopened: 0 };
  /** How many figures of each status each rule had something to say about. */
  readonly rules: Record<string, Record<Status, number>> = {};
  #worstStatus = 0;
  #hasOverdueEdits = false;
  readonly #invocation: Invocation;

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
  }

  count(report: FigureReport): void {
    const { status, verification, heldBack, looks, accepted } = report;
    this.figures++;
    this[status]++;
    if (verification?.outcome === 'verified') this.verified++;
    if (verification?.outcome === 'not-verified') this.notVerified++;
    if (heldBack.length > 0) this.heldBack++;
    this.#hasOverdueEdits ||= heldBack.some(
      (note) => !note.accepted && isOverdue(note, this.#invocation.updateScript),
    );
    if (looks?.length) this.looks++;
    if (accepted) this.accepted++;
    else this.#worstStatus = Math.max(this.#worstStatus, EXIT_STATUS[status]);
    for (const rule of rulesNamedBy(report)) {
      (this.rules[rule] ??= { migrated: 0, changed: 0, failed: 0, unchanged: 0 })[status]++;
    }
  }

  countPage({ edited, script, verification }: PageReport): void {
    if (script) this.pages[script]++;
    if (verification?.outcome === 'verified') this.pages.verified++;
    if (verification?.outcome === 'not-verified') this.pages.notVerified++;
    if (edited && !verification) this.pages.unopened++;
  }

  /** How many figures someone still has to decide on. */
  get undecided(): number {
    return this.changed + this.failed - this.accepted;
  }

  get exitCode(): number {
    const needsEdits = this.editedFiles > 0 || this.#hasOverdueEdits;
    return Math.max(this.#worstStatus, this.#invocation.action === 'check' && needsEdits ? 1 : 0);
  }
}

const EXIT_STATUS: Record<Status, number> = { unchanged: 0, migrated: 0, changed: 1, failed: 2 };

export function rulesNamedBy({ reasons, warnings, heldBack, changes }: FigureReport): string[] {
  const rules: string[] = [];
  for (const notes of [reasons, warnings, heldBack, changes]) {
    for (const { rule } of notes) if (!rules.includes(rule)) rules.push(rule);
  }
  return rules;
}
