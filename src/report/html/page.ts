import { createHash } from 'node:crypto';
import type { Status } from '../../migrate/types.js';
import type { Summary } from '../summary.js';
import { counted } from '../text.js';
import { cardHtml, noticeHtml, shown, type Card } from './card.js';
import { pageScript, type CardRow } from './page-script.js';
import { PAGE_STYLE } from './page-style.js';

interface PageContents {
  summary: Summary;
  cards: Card[];
  /** What the run did, and what the page leaves out. */
  remarks: string[];
  notices: string[];
}

/** Every report starts with this, which is how an earlier one is told from a user's page. */
export const PAGE_START = '<!doctype html><!-- figshift migration report -->';

const CARDS_AT_A_TIME = 40;
const MEANINGS: Record<Status, string> = {
  changed: 'will draw differently',
  failed: 'left as it was',
  migrated: 'edited, and draws the same',
  unchanged: 'nothing to do',
};
const STATUSES = Object.keys(MEANINGS) as Status[];
const SCRIPT = `(${pageScript.toString()})(${CARDS_AT_A_TIME})`;

export function pageHtml({ summary, cards, remarks, notices }: PageContents): string {
  const names = Object.keys(summary.rules).sort();
  return `${pageHead('figshift migration report', SCRIPT)}
<header>
<h1>${headline(summary)}</h1>
<p>${counted(summary.figures, 'figure')} in ${counted(summary.files, 'file')}. ${remarks.map(withFlags).join(' ')}</p>
<div class="totals">${statusTable(summary)}${ruleTable(names, summary)}</div>
${noticesHtml(notices)}
</header>
<main>
<h2>Figures</h2>
${filtersHtml(names)}
<p id="count" role="status">Showing the first ${Math.min(cards.length, CARDS_AT_A_TIME)}. The filters need JavaScript.</p>
${noticeHtml('Pictures are made by the real releases. Automatic axes share one range where all charts stay legible.')}
<div id="cards">${cards.slice(0, CARDS_AT_A_TIME).map(cardHtml).join('\n')}</div>
<button id="more" type="button" hidden>Show more</button>
</main>
<script id="rows" type="application/json">${rowsJson(cards)}</script>
<script>${SCRIPT}</script>
</html>
`;
}

/** The start of a page that can fetch nothing, and run no script but this one. */
export function pageHead(title: string, script = ''): string {
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const allowed = `img-src data:; style-src ${hash(PAGE_STYLE)}; script-src ${hash(script)}`;
  const policy = `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
  return `${PAGE_START}
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${shown(title)}</title>
<link rel="icon" href="data:,">
<style>${PAGE_STYLE}</style>`;
}

function withFlags(remark: string): string {
  return shown(remark).replace(/--[a-z]+/g, '<kbd>$&</kbd>');
}

function headline({ undecided: count }: Summary): string {
  if (count === 0) return 'No figure needs a decision';
  return `${counted(count, 'figure')} ${count === 1 ? 'needs' : 'need'} a decision`;
}

function table(headings: string, rows: string[]): string {
  return `<table><thead><tr>${headings}<tbody>${rows.map((row) => `<tr>${row}`).join('')}</table>`;
}

function statusTable(summary: Summary): string {
  return table(
    '<th>Status<th class="number">Figures<th>Meaning',
    STATUSES.map(
      (status) =>
        `<th class="${status}">${status}<td class="number">${summary[status]}<td>${MEANINGS[status]}`,
    ),
  );
}

function ruleTable(names: string[], { rules }: Summary): string {
  if (names.length === 0) return '';
  const used = STATUSES.filter((status) => names.some((name) => rules[name]![status] > 0));
  const cells = (name: string): string =>
    used.map((status) => `<td class="number">${rules[name]![status] || ''}`).join('');
  return table(
    `<th>Rule${used.map((status) => `<th class="number ${status}">${status}`).join('')}`,
    names.map((name) => `<th>${shown(name)}${cells(name)}`),
  );
}

function noticesHtml(notices: string[]): string {
  if (notices.length === 0) return '';
  const items = notices.map((notice) => `<li>${shown(notice)}`).join('');
  return `<details><summary>Notes on files</summary><ul>${items}</ul></details>`;
}

function filtersHtml(rules: string[]): string {
  const options = (values: string[]): string =>
    values.map((value) => `<option>${shown(value)}`).join('');
  return `<form id="filters" role="search" hidden>
<div><label for="status">Status</label><select id="status"><option value="">any<option value="changed failed">needs a decision${options(STATUSES)}</select></div>
<div><label for="rule">Rule</label><select id="rule"><option value="">any${options(rules)}</select></div>
<div><label for="file">File name</label><input id="file" type="search"></div>
</form>`;
}

function rowsJson(cards: Card[]): string {
  const rows = cards.map((card, at): CardRow => [
    card.status,
    card.rules,
    card.location,
    at < CARDS_AT_A_TIME ? null : cardHtml(card),
  ]);
  // Only these can end a script element, or keep it from ending.
  return JSON.stringify(rows).replace(/<(?=\/?script|!--)/gi, '\\u003c');
}
