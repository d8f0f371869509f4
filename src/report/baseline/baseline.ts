import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isOverdue, type FigureReport, type Notice } from '../../batch/outcome.js';
import type { Reporter } from '../../batch/delivery.js';
import type { Settings } from '../../batch/settings.js';
import { pathFrom } from '../../io/globs.js';
import type { Reason } from '../../migrate/types.js';
import { describeNote } from '../text.js';
import { readAccepted, writeAccepted, type AcceptedReason } from './file.js';
import { fingerprintOfReason } from './fingerprint.js';

/** A full disk is nothing to review. */
const UNWRITTEN = /^the file was not written/;

/** Holds a run's reasons against those that were accepted. When updating, it accepts them all. */
export class MigrateBaseline {
  readonly #folder: string;
  readonly #entries = new Map<string, { entry: AcceptedReason; met: number }>();
  readonly #filesRead = new Set<string>();

  /** Throws for a file that is no baseline, so that an update never replaces another file. */
  constructor(
    readonly path: string,
    private readonly isUpdating: boolean,
    private readonly settings: Settings,
  ) {
    this.#folder = dirname(resolve(path));
    for (const entry of existsSync(path) ? readAccepted(path) : []) {
      this.#entries.set(`${entry.fingerprint} ${entry.file}`, { entry, met: 0 });
    }
  }

  /** A reporter that marks what is accepted, and passes everything on. */
  before(next: Reporter): Reporter {
    return {
      add: (file, outcome) => {
        this.#filesRead.add(pathFrom(this.#folder, file));
        for (const report of outcome.figures) this.#judge(report);
        return next.add(file, outcome);
      },
      endFile: (edited) => next.endFile(edited),
    };
  }

  /** Writes the update, or else says which entries the run did not need. */
  finish(): Notice[] {
    const entries = [...this.#entries.values()].map(({ entry, met }) => ({
      entry,
      count: this.#wasLookedFor(entry) ? met : Math.max(met, entry.count),
    }));
    if (this.isUpdating) {
      const needed = entries.filter(({ count }) => count > 0);
      writeAccepted(
        this.path,
        needed.map(({ entry, count }) => ({ ...entry, count })),
      );
      return [];
    }
    return entries
      .filter(({ entry, count }) => count < entry.count)
      .map(({ entry: { file, rule, reason }, count }) => ({
        file: this.path,
        place: '',
        message: `stale entry, which --update-baseline removes: ${file} ${count > 0 ? 'less often has' : 'no longer has'} "${reason}" [${rule}]`,
      }));
  }

  #judge(report: FigureReport): void {
    const marked = <T extends Reason>(note: T): T =>
      this.#accepts(note, report) ? { ...note, accepted: true } : note;
    const { updateScript } = this.settings;
    report.reasons = report.reasons.map(marked);
    report.heldBack = report.heldBack.map((note) =>
      isOverdue(note, updateScript) ? marked(note) : note,
    );
    if (report.reasons.length > 0 && report.reasons.every(({ accepted }) => accepted))
      report.accepted = true;
  }

  #accepts(reason: Reason, report: FigureReport): boolean {
    if (UNWRITTEN.test(reason.message)) return false;
    const file = pathFrom(this.#folder, report.file);
    const fingerprint = fingerprintOfReason(reason, report);
    const key = `${fingerprint} ${file}`;
    if (this.isUpdating && !this.#entries.has(key)) {
      const said = { rule: reason.rule, reason: describeNote(reason), explanation: '' };
      this.#entries.set(key, { entry: { file, ...said, fingerprint, count: 0 }, met: 0 });
    }
    const known = this.#entries.get(key);
    return known !== undefined && (++known.met <= known.entry.count || this.isUpdating);
  }

  /** A run over some files, lines or rules says nothing of the others. */
  #wasLookedFor({ file, rule }: AcceptedReason): boolean {
    if (!existsSync(resolve(this.#folder, file)) && !this.#filesRead.has(file)) return true;
    const { shard, verify, options } = this.settings;
    if (shard || !this.#filesRead.has(file)) return false;
    if (rule === 'verify') return verify;
    return !options.skip?.includes(rule) && (options.only?.includes(rule) ?? true);
  }
}
