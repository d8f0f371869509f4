import { escapeMarkup } from '../../engine/picture/markup.js';
import type { FigureReport, ReportedNote } from '../../batch/outcome.js';
import type { Reason, Status } from '../../migrate/types.js';
import { briefJson, diffLines } from '../figure-diff.js';
import { drawersOf, printable } from '../text.js';
import type { Panel } from './panels.js';

/** One figure on the page. `details` and `pictures` are HTML. */
export interface Card {
  status: Status;
  /** Its file and its place in it. */
  location: string;
  rules: string[];
  details: string;
  pictures?: string;
}

const MOST_NOTES = 12;
const MOST_DIFF_LINES = 40;
const LONGEST_TEXT = 1000;

/** Text from a figure or a file name, as HTML that shows it and does nothing else. */
export function shown(text: string): string {
  const cut = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return escapeMarkup(printable(cut));
}

export function cardHtml({ status, location, details, pictures = '' }: Card): string {
  const heading = `<h3><span class="badge ${status}">${status}</span> ${shown(location)}</h3>`;
  return `<article>${heading}${pictures}${details}</article>`;
}

export function detailsHtml(report: FigureReport): string {
  return (
    notesHtml(report.accepted ? 'Accepted' : 'Why it needs a decision', report.reasons) +
    notesHtml('Differences of look', report.looks ?? []) +
    notesHtml('Warnings', report.warnings) +
    notesHtml('Held back until the page loads a later plotly.js', report.heldBack) +
    notesHtml('Edits', report.changes) +
    diffHtml(report) +
    provenanceHtml(report)
  );
}

function notesHtml(heading: string, notes: (Reason & ReportedNote)[]): string {
  if (notes.length === 0) return '';
  const items = notes.slice(0, MOST_NOTES).map(noteHtml);
  if (notes.length > MOST_NOTES) items.push(`<li>and ${notes.length - MOST_NOTES} more`);
  return `<h4>${heading}</h4><ul>${items.join('')}</ul>`;
}

function noteHtml(note: Reason & ReportedNote): string {
  const values = (['before', 'after'] as const)
    .filter((side) => side in note)
    .map((side) => `<br>${side}: <code>${shown(briefJson(note[side]))}</code>`);
  const place = note.path && `<code>${shown(note.path)}</code> `;
  return `<li>${note.line ? `line ${note.line}: ` : ''}${place}${shown(note.message)} <small>[${shown(note.rule)}]</small>${values.join('')}`;
}

function diffHtml({ figures, changes }: FigureReport): string {
  if (!figures || changes.length === 0) return '';
  const lines: string[] = [];
  for (const line of diffLines(figures.original, figures.migrated)) {
    if (lines.length === MOST_DIFF_LINES) {
      lines.push('… --diff prints the rest');
      break;
    }
    const name = line.startsWith('+') ? 'ins' : 'del';
    lines.push(`<${name}>${shown(line)}</${name}>`);
  }
  return `<details><summary>Diff</summary><pre>${lines.join('')}</pre></details>`;
}

function provenanceHtml({ from, to, assumed, verification }: FigureReport): string {
  if (from === undefined) return '';
  let text = `From ${from} to ${to}${assumed === undefined ? '' : `, assumed because ${assumed}`}.`;
  if (verification?.outcome === 'verified')
    text += ` The figure was verified${drawersOf(verification)}.`;
  if (verification?.outcome === 'not-verified') text += ` Not verified: ${verification.reason}.`;
  return noticeHtml(text);
}

export function noticeHtml(text: string): string {
  return `<p><small>${shown(text)}</small></p>`;
}

export function panelsHtml(panels: Panel[]): string {
  return `<div class="panels">${panels.map(panelHtml).join('')}</div>`;
}

/** An SVG in an `<img>` can run no script and fetch nothing, whatever it holds. */
function panelHtml({ caption, svg, png, note, verdict }: Panel): string {
  const source = png
    ? `data:image/png;base64,${escapeMarkup(png)}`
    : svg && `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  return [
    `<figure><figcaption><b>${shown(caption)}</b>`,
    verdict && `<span class="${verdict.isSame ? 'migrated' : 'changed'}">${verdict.text}</span>`,
    '</figcaption><div>',
    source && `<img alt="Chart: ${shown(caption)}" src="${source}">`,
    note && `<p${source ? '' : ' class="absent"'}>${shown(note)}</p>`,
    '</div></figure>',
  ].join('');
}
