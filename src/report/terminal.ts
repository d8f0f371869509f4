import type { FigureReport } from '../batch/outcome.js';
import type { Note, Reason, Status } from '../migrate/types.js';
import type { ReportFormat } from './reporter.js';
import type { Summary } from './summary.js';
import { counted, describeLocation, printable } from './text.js';

const COLOURS: Record<Status | 'note', number> = {
  unchanged: 2,
  migrated: 32,
  changed: 33,
  failed: 31,
  note: 36,
};
const MOST_NOTES = 12;
const LONGEST_VALUE = 300;

export interface TerminalOptions {
  colour: boolean;
  /** What was done with the files that change. */
  action: 'nothing' | 'check' | 'write' | 'stream' | { folder: string };
}

/** The report for people. A figure with nothing to say about it is only counted. */
export function terminalLayout({ colour, action }: TerminalOptions): ReportFormat {
  const label = (name: keyof typeof COLOURS): string =>
    (colour ? `\x1b[${COLOURS[name]}m${name}\x1b[0m` : name) + ' '.repeat(10 - name.length);
  return {
    start: '',
    figure(report) {
      const details = detailsOf(report);
      if (report.status === 'unchanged' && details === '') return '';
      return `${label(report.status)}${describeLocation(report)}${verdictOf(report)}\n${releasesOf(report)}${details}`;
    },
    notice: (notice) =>
      `${label('note')}${describeLocation(notice)}: ${printable(notice.message)}\n`,
    end: (summary) => `${totalsOf(summary)}\n${adviceOf(summary, action)}`,
  };
}

function verdictOf({ verification }: FigureReport): string {
  return verification?.outcome === 'verified' ? ' (verified)' : '';
}

function releasesOf({ from, to, assumed }: FigureReport): string {
  if (assumed === undefined) return '';
  return `  from ${from} to ${to}; assumed because ${printable(assumed)}\n`;
}

function detailsOf({ changes, reasons, warnings, heldBack, verification }: FigureReport): string {
  const unverified = verification?.outcome === 'not-verified' ? verification.reason : undefined;
  return (
    lines(changes, '') +
    lines(reasons, 'reason: ') +
    lines(warnings, 'warning: ') +
    lines(heldBack, 'held back: ') +
    (unverified === undefined ? '' : `  not verified: ${printable(unverified)}\n`)
  );
}

function lines(notes: (Note | Reason)[], prefix: string): string {
  let text = '';
  for (const note of notes.slice(0, MOST_NOTES)) {
    text += `  ${prefix}${printable(`${note.path && `${note.path}: `}${note.message}`)} [${note.rule}]\n`;
    if ('before' in note) text += `    before: ${brief(note.before)}\n`;
    if ('after' in note) text += `    after:  ${brief(note.after)}\n`;
  }
  if (notes.length <= MOST_NOTES) return text;
  return `${text}  ${prefix}and ${notes.length - MOST_NOTES} more; --format json lists all\n`;
}

function brief(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? 'nothing');
  return printable(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
}

function totalsOf(summary: Summary): string {
  const files = counted(summary.files, 'file');
  if (summary.figures === 0) return `No figures found in ${files}.`;
  const statuses = (['migrated', 'changed', 'failed', 'unchanged'] as const)
    .filter((status) => summary[status] > 0)
    .map((status) => `${summary[status]} ${status}`);
  const { verified, notVerified } = summary;
  const checks = `${verified} verified on real plotly.js${notVerified ? `, ${notVerified} not verified` : ''}`;
  return `${counted(summary.figures, 'figure')} in ${files}: ${statuses.join(', ')}.${verified + notVerified > 0 ? ` ${checks}.` : ''}`;
}

function adviceOf({ editedFiles, heldBack }: Summary, action: TerminalOptions['action']): string {
  const held =
    heldBack > 0
      ? `Edits to ${counted(heldBack, 'figure')} are held back until the page loads a later plotly.js; see --update-script.\n`
      : '';
  const files = counted(editedFiles, 'file');
  if (typeof action === 'object')
    return `${held}Results are in ${printable(action.folder)}, ${files} edited.\n`;
  if (editedFiles === 0 || action === 'stream') return held;
  if (action === 'write') return `${held}Edited ${files}.\n`;
  return `${held}${files} would change.${action === 'check' ? '' : ' Nothing was written; use --write or --out.'}\n`;
}
