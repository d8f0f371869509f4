import type { FigureReport } from '../batch/outcome.js';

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

  count({ status, verification, heldBack }: FigureReport): void {
    this.figures++;
    this[status]++;
    if (verification?.outcome === 'verified') this.verified++;
    if (verification?.outcome === 'not-verified') this.notVerified++;
    if (heldBack.length > 0) this.heldBack++;
  }

  exitCode(check: boolean): number {
    if (this.failed > 0) return 2;
    return this.changed > 0 || (check && this.editedFiles > 0) ? 1 : 0;
  }
}
