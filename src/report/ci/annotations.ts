import {
  isOverdue,
  type FigureReport,
  type Notice,
  type ReportedNote,
} from '../../batch/outcome.js';
import { cached } from '../../figure/collections.js';
import type { Reason } from '../../migrate/types.js';
import type { Invocation } from '../invocation.js';
import { briefText } from '../terminal.js';
import { describeNote } from '../text.js';
import { LineFinder } from './line-finder.js';

type Level = 'error' | 'warning' | 'notice';

/** One thing to show at one line of a file. An `error` is what fails the run. */
export interface Annotation {
  level: Level;
  rule: string;
  /** Such as `changed` or `held back`. */
  label: string;
  message: string;
  /** From the working folder, with slashes. */
  file: string;
  line: number;
  column?: number;
  accepted?: boolean;
}

interface Labelled {
  level: Level;
  label: string;
  note: ReportedNote;
  isReason?: boolean;
}

const MOST_NOTES = 12;

/** Turns reports into what CI services show. */
export class Annotator {
  readonly #lines = new LineFinder();

  constructor(private readonly invocation: Invocation) {}

  ofFigure(report: FigureReport): Annotation[] {
    const groups = new Map<string, Labelled[]>();
    for (const [at, one] of this.#labelled(report).entries()) {
      // A reason is a decision of its own. Other notes of one rule read best together.
      const key = one.isReason ? at : [one.level, one.label, one.note.rule, one.note.line];
      cached(groups, String(key), () => []).push(one);
    }
    return [...groups.values()].map((group) => {
      const { level, label, note } = group[0]!;
      const location =
        note.line === undefined ? report : { ...report, line: note.line, column: undefined };
      const lines = linesOf(group.map((one) => one.note));
      return {
        ...{ level, label, rule: note.rule, accepted: note.accepted },
        message: (report.place ? [report.place, ...lines] : lines).join('\n'),
        ...this.#lines.find(location, note.path),
      };
    });
  }

  ofNotice(notice: Notice): Annotation {
    const message = notice.place ? `${notice.place}\n${notice.message}` : notice.message;
    return {
      level: 'notice',
      label: 'note',
      rule: 'note',
      message,
      ...this.#lines.find(notice, ''),
    };
  }

  #labelled(report: FigureReport): Labelled[] {
    const { status, reasons, changes, warnings, heldBack, looks = [], verification } = report;
    const { action, updateScript } = this.invocation;
    const pending = action === 'check' ? 'error' : 'warning';
    const mark = (level: Level, label: string, note: ReportedNote): Labelled =>
      note.accepted ? { level: 'notice', label: 'accepted', note } : { level, label, note };
    const isWritten = action !== 'check' && action !== 'nothing';
    const unverified = verification?.outcome === 'not-verified' ? [verification.reason] : [];
    return [
      ...reasons.map((note) => ({
        ...mark('error', note.byHand ? 'by hand' : status, note),
        isReason: true,
      })),
      ...changes.map((note) =>
        isWritten ? mark('notice', 'edited', note) : mark(pending, 'needs an edit', note),
      ),
      ...heldBack.map((note) =>
        mark(isOverdue(note, updateScript) ? pending : 'warning', 'held back', note),
      ),
      ...warnings.map((note) => mark('warning', 'warning', note)),
      ...unverified.map((message) =>
        mark('warning', 'not verified', { rule: 'verify', path: '', message }),
      ),
      ...looks.map((note) => mark('notice', 'look', note)),
    ];
  }
}

function linesOf(notes: Reason[]): string[] {
  const lines = notes
    .slice(0, MOST_NOTES)
    .flatMap((note) => [
      describeNote(note),
      ...(['before', 'after'] as const)
        .filter((side) => side in note)
        .map((side) => `${side}: ${briefText(note[side])}`),
    ]);
  return notes.length > MOST_NOTES ? [...lines, `and ${notes.length - MOST_NOTES} more`] : lines;
}
