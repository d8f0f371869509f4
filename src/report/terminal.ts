import type { FigureReport, PageReport, ReportedNote } from '../batch/outcome.js';
import type { Reason, Status } from '../migrate/types.js';
import { closingOf } from './closing.js';
import type { Invocation } from './invocation.js';
import type { ReportFormat } from './reporter.js';
import { counted, describeLocation, describeNote, drawersOf, printable } from './text.js';

const COLOURS: Record<Status | 'note' | 'page', number> = {
  unchanged: 2,
  migrated: 32,
  changed: 33,
  failed: 31,
  note: 36,
  page: 36,
};
const MOST_NOTES = 12;
const MOST_LOOKS = 3;
const LONGEST_VALUE = 300;

/** The report for people. A figure with nothing to say about it is only counted. */
export function terminalFormat(invocation: Invocation, colour: boolean): ReportFormat {
  const label = (name: keyof typeof COLOURS): string =>
    (colour ? `\x1b[${COLOURS[name]}m${name}\x1b[0m` : name) + ' '.repeat(10 - name.length);
  return {
    start: '',
    figure(report, page) {
      const details = detailsOf(report);
      if (report.status === 'unchanged' && details === '') return '';
      return `${label(report.status)}${describeLocation(report)}${marksOf(report, page)}\n${releasesOf(report)}${details}`;
    },
    page({ file, verification }) {
      if (!verification || verification.outcome === 'differs') return '';
      const verdict =
        verification.outcome === 'verified'
          ? `opened in the browser before and after, and its ${counted(verification.plots, 'plot')} and its text are kept`
          : `not verified: ${verification.reason}`;
      return `${label('page')}${printable(`${file}: ${verdict}`)}\n`;
    },
    notice: (notice) =>
      notice.notAnalysed
        ? ''
        : `${label('note')}${describeLocation(notice)}: ${printable(notice.message)}\n`,
    end: (summary) => closingOf(summary, invocation),
  };
}

function marksOf({ verification, accepted }: FigureReport, page?: PageReport): string {
  const marks = accepted ? ['accepted'] : [];
  if (verification?.outcome === 'verified') {
    const verified = `verified${drawersOf(verification)}`;
    marks.unshift(page && !page.verification ? `figure ${verified}; page not opened` : verified);
  }
  return marks.map((mark) => ` (${mark})`).join('');
}

function releasesOf({ from, to, assumed }: FigureReport): string {
  if (assumed === undefined) return '';
  return `  from ${from} to ${to}; assumed because ${printable(assumed)}\n`;
}

function detailsOf(report: FigureReport): string {
  const { changes, reasons, warnings, heldBack, looks = [], verification } = report;
  const unverified = verification?.outcome === 'not-verified' ? verification.reason : undefined;
  return (
    lines(changes, '') +
    lines(reasons, 'reason: ') +
    lines(warnings, 'warning: ') +
    lines(heldBack, 'held back: ') +
    lines(looks, 'look: ', MOST_LOOKS) +
    (verification?.skipped ?? [])
      .map((control) => `  not compared: ${printable(control)}\n`)
      .join('') +
    (unverified === undefined ? '' : `  not verified: ${printable(unverified)}\n`)
  );
}

function lines(notes: (Reason & ReportedNote)[], prefix: string, most = MOST_NOTES): string {
  let text = '';
  for (const note of notes.slice(0, most)) {
    const kind = note.accepted ? 'accepted: ' : note.byHand ? 'by hand: ' : prefix;
    const line = note.line === undefined ? '' : `line ${note.line}: `;
    text += `  ${kind}${line}${printable(describeNote(note))} [${note.rule}]\n`;
    if ('before' in note) text += `    before: ${briefText(note.before)}\n`;
    if ('after' in note) text += `    after:  ${briefText(note.after)}\n`;
  }
  if (notes.length <= most) return text;
  return `${text}  ${prefix}and ${notes.length - most} more; --format json lists all\n`;
}

export function briefText(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing');
  return printable(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
}
