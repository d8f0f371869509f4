import { panelsHtml, shown } from '../../src/report/html/card.js';
import { pageHead } from '../../src/report/html/page.js';
import { panelOf, type Panel } from '../../src/report/html/panels.js';
import { migrate } from '../../src/migrate/migrate.js';
import type { Contender } from '../causes/contender.js';
import { migrationBetween } from '../causes/handling.js';
import type { BuildPair } from '../causes/pair.js';
import type { Comparison, FoundCause } from '../causes/result.js';
import { describeReach, headingOf, remarksOn, snippetFor, tallyOf } from './causes.js';
import { describeChanges } from './changes.js';
import type { Figure } from '../../src/figure/types.js';
import { EngineError } from '../../src/engine/real-plotly.js';

const SIZE = { width: 500, height: 380 };

/** One file with every cause and its pictures. It runs no script and fetches nothing. */
export async function comparisonPage(
  result: Comparison,
  pair: BuildPair<Contender>,
  replay: string,
): Promise<string> {
  const { causes, listed, notes, errors } = result;
  const sections: [string, FoundCause[]][] = [
    ['Content', causes.filter(({ kind }) => kind === 'content')],
    ['Known, and left by figshift', listed],
    ['Look', causes.filter(({ kind }) => kind === 'look')],
  ];
  const parts = [
    pageHead('figshift compare'),
    `<header><h1>plotly.js ${shown(headingOf(result))}</h1>`,
    ...[tallyOf(result), describeReach(result), ...notes, ...errors].map(
      (line) => `<p>${shown(line)}</p>`,
    ),
    `<p><code>${shown(replay)}</code></p></header><main>`,
  ];
  for (const [heading, some] of sections.filter(([, some]) => some.length > 0)) {
    parts.push(`<h2>${heading}</h2>`);
    for (const cause of some) parts.push(cardOf(cause, await picturesOf(cause, result, pair)));
  }
  return `${parts.join('\n')}\n</main>\n`;
}

function cardOf(cause: FoundCause, panels: Panel[]): string {
  return [
    `<article><h3>${shown(cause.title)}</h3>`,
    `<ul>${describeChanges(cause.differences)
      .map((line) => `<li><code>${shown(line)}</code></li>`)
      .join('')}</ul>`,
    ...remarksOn(cause).map((line) => `<p>${shown(line)}</p>`),
    panelsHtml(panels),
    `<pre>${snippetFor(cause).map(shown).join('\n')}</pre></article>`,
  ].join('\n');
}

/** Before, after, and migrated if that edits the figure. Each keeps the axes that its build chose. */
async function picturesOf(
  { figure, kind }: FoundCause,
  result: Comparison,
  [earlier, later]: BuildPair<Contender>,
): Promise<Panel[]> {
  const options = migrationBetween(result.old.version, result.new.version);
  const migrated = options && kind === 'content' ? migrate(figure, options).figure : figure;
  return Promise.all([
    pictureOf(`Before, on ${earlier.name}`, earlier, figure),
    pictureOf(`After, on ${later.name}`, later, figure),
    ...(migrated === figure ? [] : [pictureOf(`Migrated, on ${later.name}`, later, migrated)]),
  ]);
}

async function pictureOf(caption: string, side: Contender, figure: Figure): Promise<Panel> {
  try {
    const png = side.browser ? (await side.paint(figure))[0]!.png : undefined;
    if (png) return { caption, png: Buffer.from(png).toString('base64') };
    return panelOf(caption, await side.plotly.picture(figure, [], SIZE), false);
  } catch (error) {
    if (error instanceof EngineError) return panelOf(caption, error.message, false);
    throw error;
  }
}
