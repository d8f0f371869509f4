import semver from 'semver';
import type { RealPlotly } from '../../src/engine/real-plotly.js';
import { Releases } from '../../src/engine/releases.js';
import type { Figure } from '../../src/figure/types.js';
import { LATEST } from '../../src/figure/version.js';
import { sheetOf } from '../../src/report/pictures/sheet.js';
import { trailOf } from '../bisect/bisect.js';
import { handlingOf, type Handling } from '../causes/handling.js';
import { LEFT_DIFFERENCES } from '../causes/left.js';
import { differencesOf } from '../causes/pair.js';
import { describeHandling } from '../output/causes.js';
import { describeChanges } from '../output/changes.js';
import { fenced, linkTo, paragraphs, prose, table, type Files } from '../reports/markdown.js';
import { figureFrom } from '../schema/recipe.js';
import { CATALOGUE, type CatalogueEntry } from './entries.js';

const TARGET = LATEST['4'];
const SIZE = { width: 290, height: 200 };
const SMALL_MARGINS = { layout: { margin: { l: 70, r: 20, t: 30, b: 36 } } };
const OUTCOMES = { kept: 'keeps', declared: 'reports', missed: '**nothing**' };

interface Drawn extends CatalogueEntry {
  changes: string[];
  /** Absent for a change of look that no rule keeps, which `migrate --verify` lists. */
  handling?: Handling;
  picture?: string;
}

/** The catalogue and its pictures. Only releases that come with figshift draw, so it needs no network. */
export async function catalogueFiles(): Promise<Files> {
  const drawn = await drawAll();
  const page = paragraphs(
    '# What changes for a reader',
    `Changes between plotly.js ${LATEST['1.41']} and ${TARGET}, each dated by \`figshift bisect\`. Bins and transforms have [a page of their own](behaviour-differences.md). "In the changelog" is model-labelled, from the entries after the last same release in the CHANGELOG.md of the plotly.js ${TARGET} package. An entry that names an upgraded library and not its effect counts as no.`,
    table(['Release', 'Change', 'figshift', 'In the changelog'], drawn.map(rowOf)),
    ...drawn.map(sectionOf),
    '## Left by figshift',
    `No rule keeps or reports these kinds of difference on ${TARGET}. Each has one figure, and the releases from which that figure shows it. \`figshift migrate --verify\` fails a figure that has one, and \`figshift compare --migrated\` shows them as listed.`,
    table(
      ['From', 'What changes', 'Figure'],
      LEFT_DIFFERENCES.map(({ from, note, recipe }) => [
        from.join(', '),
        prose(note),
        `\`${JSON.stringify(figureFrom(recipe))}\``,
      ]),
    ),
  );
  const pictures = drawn.flatMap((one) =>
    one.picture ? [[pathOf(one), one.picture] as const] : [],
  );
  return new Map([['changes.md', page], ...pictures]);
}

async function drawAll(): Promise<Drawn[]> {
  // Generous, since a busy machine must give the same bytes.
  const releases = new Releases({ seconds: 300 });
  const drawn: Drawn[] = [];
  try {
    for (const entry of CATALOGUE.toSorted((a, b) =>
      semver.compare(a.firstChanged, b.firstChanged),
    )) {
      drawn.push(await draw(entry, [releases.get(entry.from), releases.get(TARGET)]));
    }
    return drawn;
  } finally {
    releases.close();
  }
}

async function draw(entry: CatalogueEntry, pair: [RealPlotly, RealPlotly]): Promise<Drawn> {
  const { title, from, by, recipe } = entry;
  const figure = figureFrom(recipe);
  const seen = (await differencesOf(figure, pair)).filter((one) => trailOf(one) === by);
  if (seen.length === 0) throw new Error(`${title}: ${TARGET} draws it as ${from} does`);
  const handling = await handlingOf(recipe, seen[0]!, pair, { from });
  return {
    ...entry,
    changes: describeChanges(seen),
    handling: by === 'look' && handling.outcome === 'missed' ? undefined : handling,
    // A picture shows no hover label and no mode bar.
    picture: by === 'chart' || by === 'look' ? await pictureOf(title, figure, pair) : undefined,
  };
}

async function pictureOf(
  title: string,
  figure: Figure,
  pair: RealPlotly[],
): Promise<string | undefined> {
  const small = { ...figure, layout: { template: SMALL_MARGINS, ...figure.layout } };
  const cells = await Promise.all(
    pair.map(async (release, at) => ({
      heading: `plotly.js ${release.name}`,
      picture: await release.picture(small, [], { ...SIZE, idPrefix: `p${at}-` }),
    })),
  );
  return cells.some(({ picture }) => picture.markup) ? sheetOf(title, [{ cells }]) : undefined;
}

function pathOf({ title }: CatalogueEntry): string {
  return `pictures/${title
    .toLowerCase()
    .match(/[a-z\d]+/g)!
    .join('-')}.svg`;
}

function rowOf({ firstChanged, title, handling, inChangelog }: Drawn): string[] {
  const action = handling ? OUTCOMES[handling.outcome] : 'lists as a look';
  return [firstChanged, linkTo(title, prose(title)), action, inChangelog ? 'yes' : '**no**'];
}

function sectionOf(drawn: Drawn): string {
  const { title, from, lastSame, firstChanged, inChangelog, handling, picture, recipe, changes } =
    drawn;
  return paragraphs(
    `## ${prose(title)}`,
    `${firstChanged} is the first release tried that draws it so, and ${lastSame} the last that does not. The changelog ${inChangelog ? 'mentions' : 'does not mention'} it. ` +
      (handling ? describeHandling(handling) : '`figshift migrate --verify` lists it as a look.'),
    picture && `![On plotly.js ${from} and on ${TARGET}](${pathOf(drawn)})`,
    fenced('json', [JSON.stringify(figureFrom(recipe))]),
    fenced('text', changes),
  );
}
