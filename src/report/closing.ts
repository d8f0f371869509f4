import type { Invocation } from './invocation.js';
import type { Summary } from './summary.js';
import { counted, printable } from './text.js';

const STATUSES = ['migrated', 'changed', 'failed', 'unchanged'] as const;
/** From this many figures on, the start of the report has left the screen. */
const LONG_RUN = 10;

/** The last lines of a report for people. */
export function closingOf(summary: Summary, invocation: Invocation): string {
  const isLong = summary.figures >= LONG_RUN;
  return [
    ...(isLong ? totalsByRule(summary) : []),
    totalsOf(summary),
    ...remarksOnPages(summary, invocation),
    ...remarksOn(summary, invocation),
    whatWasEdited(summary, invocation),
    ...(isLong ? nextCommands(summary, invocation) : []),
  ]
    .map((line) => (line ? `${printable(line)}\n` : ''))
    .join('');
}

function totalsByRule({ rules }: Summary): string[] {
  const rows = Object.entries(rules)
    .map(([rule, counts]) => ({ rule, counts, all: Object.values(counts).reduce((a, b) => a + b) }))
    .sort((a, b) => b.all - a.all || (a.rule < b.rule ? -1 : 1));
  if (rows.length === 0) return [];
  const width = Math.max(...rows.map(({ rule }) => rule.length));
  const lines = rows.map(({ rule, counts }) => `  ${rule.padEnd(width)}  ${byStatus(counts)}`);
  return ['Figures by rule:', ...lines];
}

function byStatus(counts: Pick<Summary, (typeof STATUSES)[number]>): string {
  return STATUSES.filter((status) => counts[status] > 0)
    .map((status) => `${counts[status]} ${status}`)
    .join(', ');
}

function totalsOf(summary: Summary): string {
  const files = counted(summary.files, 'file');
  if (summary.figures === 0) return `No figures found in ${files}.`;
  const totals = `${counted(summary.figures, 'figure')} in ${files}: ${byStatus(summary)}.`;
  return summary.verified + summary.notVerified > 0 ? `${totals} ${verdictsOf(summary)}` : totals;
}

export function verdictsOf({ verified, notVerified }: Summary): string {
  return `${verified} verified on real plotly.js${notVerified ? `, ${notVerified} not verified` : ''}.`;
}

export function remarksOnPages({ pages, verified }: Summary, { browser }: Invocation): string[] {
  const counts = [
    [pages.moved, 'moved to the new plotly.js'],
    [pages.current, 'on it already'],
    [pages.kept, 'kept on the old plotly.js'],
    [pages.verified, 'verified in the browser'],
    [pages.notVerified, 'not verified in the browser'],
  ] as const;
  const said = counts.filter(([count]) => count > 0).map((pair) => pair.join(' '));
  return [
    said.length > 0 && `Pages and notebooks: ${said.join(', ')}.`,
    verified > 0 &&
      pages.unopened > 0 &&
      `Only the figures of ${counted(pages.unopened, 'edited page')} were verified, not what is around them${browser ? '' : '; --browser opens pages'}.`,
  ].filter((remark) => remark !== false);
}

export function remarkOnLooks({ looks }: Summary): string {
  return `${counted(looks, 'figure')} ${looks === 1 ? 'differs' : 'differ'} in look, such as spacing or the choice of ticks.`;
}

function remarksOn(summary: Summary, { updateScript, baseline }: Invocation): (string | false)[] {
  const { looks, accepted, stale, heldBack, notAnalysed } = summary;
  const held = `Edits to ${counted(heldBack, 'figure')} are held back until a later plotly.js is loaded`;
  return [
    notAnalysed > 0 &&
      `Not analysed: ${counted(notAnalysed, 'file')} in other languages that ${notAnalysed === 1 ? 'mentions' : 'mention'} plotly. --format json lists them.`,
    looks > 0 && remarkOnLooks(summary),
    baseline !== undefined &&
      `${baseline.path} ${baseline.isUpdated ? 'now ' : ''}accepts ${counted(accepted, 'figure')}${stale > 0 ? `; ${stale} of its entries ${stale === 1 ? 'is' : 'are'} stale` : ''}.`,
    heldBack > 0 &&
      `${held}; ${updateScript ? 'the notes above say what to do by hand' : 'see --update-script'}.`,
  ];
}

function whatWasEdited({ editedFiles }: Summary, { action }: Invocation): string | false {
  const files = counted(editedFiles, 'file');
  if (typeof action === 'object') return `Results are in ${action.folder}, ${files} edited.`;
  if (editedFiles === 0 || action === 'stream') return false;
  if (action === 'write') return `Edited ${files}.`;
  return `${files} would change.${action === 'check' ? '' : ' Nothing was written; use --write or --out.'}`;
}

function nextCommands(summary: Summary, invocation: Invocation): string[] {
  const { action, updateScript, baseline, commandWith } = invocation;
  if (action === 'stream') return [];
  const mayMove = summary.heldBack > 0 && !updateScript;
  const isPending = mayMove || (summary.editedFiles > 0 && action !== 'write');
  const moving = mayMove ? ['--update-script'] : [];
  const accepting = [
    ...(baseline ? [] : ['--baseline', 'figshift.baseline.json']),
    '--update-baseline',
  ];
  const steps: [isDue: boolean, purpose: string, flags: string[]][] = [
    [summary.undecided > 0, 'review them', [...moving, '--verify', '--report', 'review.html']],
    [isPending, 'make the edits', [...moving, '--verify', '--write']],
    [!isPending && summary.undecided + summary.stale > 0, 'accept what is left', accepting],
    [!isPending && summary.undecided === 0 && action !== 'check', 'keep it so in CI', ['--check']],
  ];
  return steps
    .filter(([isDue]) => isDue)
    .map(
      ([, purpose, flags], at) =>
        `${at === 0 ? 'Next' : 'Then'}, to ${purpose}: ${commandWith(...flags)}`,
    );
}
