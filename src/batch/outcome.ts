import type { Figure } from '../figure/types.js';
import type { Version } from '../figure/version.js';
import type { Position } from '../formats/types.js';
import type { Note, Reason, Status } from '../migrate/types.js';
import type { Screenshots, Verification } from '../verify/verify.js';

export interface Location extends Position {
  file: string;
}

export interface ReportedNote extends Note {
  /** In source code, where the parts of a figure may stand far apart. */
  line?: number;
  /** It names a break that figshift leaves to a person. */
  byHand?: boolean;
  /** It is in the baseline, so it does not fail the run. */
  accepted?: true;
}

/** What became of one figure, or of a file or line that could not be read. */
export interface FigureReport extends Location {
  status: Status;
  from?: Version;
  to?: Version;
  /** Where `from` came from, when `--from` was not given. */
  assumed?: string;
  changes: ReportedNote[];
  reasons: (Reason & ReportedNote)[];
  warnings: ReportedNote[];
  heldBack: ReportedNote[];
  /** Set if the figure has reasons, and the baseline accepts them all. */
  accepted?: true;
  /** It keeps transforms, which only figshift's runtime applies. */
  needsRuntime?: true;
  /** Differences of look alone that verification measured. They decide no status. */
  looks?: Note[];
  verification?: Verification;
  /** For the review page, from `--browser`. No report prints them. */
  screenshots?: Screenshots;
  /** For the review page and the baseline. No report prints them. */
  figures?: { original: Figure; migrated: Figure; keepWorkingOn?: string; needsRuntime?: boolean };
}

/** Something to know about a file that decides no status. */
export interface Notice extends Location {
  message: string;
  /** The file mentions plotly in a language that figshift does not read. */
  notAnalysed?: boolean;
}

/** What became of a page, or of a notebook with HTML outputs, that has to do with plotly.js. */
export interface PageReport {
  file: string;
  edited: boolean;
  /** Under `--update-script`: whether it moved to the target, kept its plotly.js, or was there already. */
  script?: 'moved' | 'kept' | 'current';
  /** Under `--browser`, for an edited page. */
  verification?:
    | { outcome: 'verified'; plots: number }
    | { outcome: 'differs'; lost: string[] }
    | { outcome: 'not-verified'; reason: string };
}

export interface PieceOutcome {
  page?: PageReport;
  figures: FigureReport[];
  notices: Notice[];
  edited: boolean;
  /** The bytes to write, if they are wanted and differ from the piece's. */
  output?: Uint8Array;
  /** Hunks of a unified diff, in the file's own encoding. */
  diff?: Uint8Array;
}

/**
 * Whether `--check` fails on an edit that is held back. A page may be meant to stay on its plotly.js,
 * but source code is checked because an upgrade is due.
 */
export function isOverdue({ line }: ReportedNote, updateScript: boolean): boolean {
  return updateScript || line !== undefined;
}

/** The report for something that failed outside any migration rule. */
export function failure(location: Location, rule: 'read' | 'write', message: string): FigureReport {
  const reasons = [{ rule, path: '', message }];
  return { ...location, status: 'failed', changes: [], reasons, warnings: [], heldBack: [] };
}

/** The outcome of a piece that stays as it is, because of a fault that is not any one figure's. */
export function failedOutcome(
  { file, line }: { file: string; line?: number },
  rule: 'read' | 'write',
  message?: string,
): PieceOutcome {
  const figures = message === undefined ? [] : [failure({ file, place: '', line }, rule, message)];
  return { figures, notices: [], edited: false };
}

/** Turns a figure that was going to be written into one that is left as it was. */
export function fail(report: FigureReport, rule: 'write' | 'verify', messages: string[]): void {
  const reasons = messages.map((message) => ({ rule, path: '', message }));
  Object.assign(report, { status: 'failed', changes: [], heldBack: [], reasons });
  // All that was said of the result is now about an edit that is not made.
  if (rule === 'write')
    Object.assign(report, { warnings: [], verification: undefined, looks: undefined });
}
