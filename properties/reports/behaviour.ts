import type { Releases } from '../../src/engine/releases.js';
import { LATEST } from '../../src/figure/version.js';
import { applyCall } from '../../src/model/plot/apply.js';
import { diffLines } from '../../src/report/figure-diff.js';
import { sheetOf, type SheetRow } from '../../src/report/pictures/sheet.js';
import { legacyExamples, TRANSFORM_EXAMPLES, type Example } from './examples.js';
import { fenced, linkTo, paragraphs, prose, table, type Files } from './markdown.js';
import { statesOfExample, withoutUids, type ExampleState } from './moments.js';

type Shown = Example & { moments: ExampleState[] };

const TARGET = LATEST['4'];

/** The page on how old releases and the latest draw the same input, and its pictures. */
export async function behaviourFiles(releases: Releases): Promise<Files> {
  const show = async (examples: Example[]): Promise<Shown[]> => {
    const shown: Shown[] = [];
    for (const one of examples)
      shown.push({ ...one, moments: await statesOfExample(one, releases) });
    return shown;
  };
  const [bins, transforms] = [await show(legacyExamples()), await show(TRANSFORM_EXAMPLES)];
  const all = [...bins, ...transforms];
  const page = paragraphs(
    '# Behaviour differences',
    `Each input is drawn by the old release, by ${TARGET}, and by ${TARGET} after \`figshift migrate\`. The charts are the SVG that those releases made, with small margins and outlined bars. Charts side by side share their number axes. Below each picture come the input, what each release writes into \`gd.data\` while it draws, and what figshift edits; an added \`hovermode\` keeps the hover labels of 1.x and has no effect on the picture. Where a case has a second call, the migrated chart shows the figure as the old release would have saved it after that call.`,
    table(['Case', `On ${TARGET}`, `Migrated, on ${TARGET}`], all.map(overviewOf)),
    '## Histogram bins',
    'plotly.js 1.42 changed how histograms choose their bins, and retired `autobinx`. Until then, drawing wrote bins and flags into `gd.data`, so saved figures hold values that nobody chose. S cases have a single trace, M cases a stack of many, and U cases update a stack. Bins are full if `start`, `end` and `size` are all there.',
    ...bins.map(sectionOf),
    '## Transforms',
    'plotly.js 3.0 removed `transforms`. Later releases ignore the attribute without a word, and draw the raw rows.',
    ...transforms.map(sectionOf),
  );
  return new Map([
    ['behaviour-differences.md', page],
    ...all.map((one) => [pathOf(one), sheetOf(altOf(one), rowsOf(one))] as const),
  ]);
}

const pathOf = ({ id }: Shown): string => `pictures/${id}.svg`;
const altOf = ({ heading, from }: Shown): string =>
  `${heading}: on plotly.js ${from}, on ${TARGET}, and migrated`;

function overviewOf({ heading, moments }: Shown): string[] {
  const outcome = (keeps: boolean[]): string =>
    keeps.every(Boolean) ? 'same' : keeps[0] ? '**differs** after the call' : '**differs**';
  return [
    linkTo(heading),
    outcome(moments.map((moment) => moment.upgradeKeepsChart)),
    outcome(moments.map((moment) => moment.migrationKeepsChart)),
  ];
}

function rowsOf({ from, moments }: Shown): SheetRow[] {
  return moments.map(({ call, pictures, upgradeKeepsChart, migrationKeepsChart }) => ({
    heading: moments.length === 1 ? undefined : call ? `After ${call.method}` : 'As first drawn',
    cells: [
      { picture: pictures[0], heading: `plotly.js ${from}` },
      { picture: pictures[1], heading: `plotly.js ${TARGET}`, isSame: upgradeKeepsChart },
      {
        picture: pictures[2],
        heading: `${call ? 'Saved, then migrated' : 'Migrated'}, on ${TARGET}`,
        isSame: migrationKeepsChart,
      },
    ],
  }));
}

function sectionOf(shown: Shown): string {
  return paragraphs(
    `### ${shown.heading}`,
    prose(shown.description),
    `![${altOf(shown)}](${pathOf(shown)})`,
    `**What to do.** ${adviceOf(shown)}`,
    fenced('js', inputOf(shown)),
    writesOf(shown),
  );
}

function adviceOf({ from, moments }: Shown): string {
  const command = `\`figshift migrate --from ${from}\``;
  const lost = moments.find((moment) => !moment.migrationKeepsChart);
  if (lost) {
    const reasons = [...new Set(lost.migration.reasons.map(({ message }) => prose(message)))];
    const why = reasons.length > 0 ? `: ${reasons.join('; ')}` : '';
    return `Look at the chart and decide. ${command} reports it as \`${lost.migration.status}\`${why}.`;
  }
  const [first, ...later] = moments.map((moment) => moment.upgradeKeepsChart);
  const stored = first
    ? `A stored figure draws the same on ${TARGET} as it is.`
    : `Run ${command}, which keeps the chart.`;
  if (later.every(Boolean)) return first ? `Nothing: ${TARGET} draws the same.` : stored;
  return `${stored} In your own code, make the call state the bins that you want.`;
}

function inputOf({ figure: { data, layout }, calls }: Shown): string[] {
  return [
    'Plotly.newPlot(gd, [',
    ...data.map((trace) => `  ${JSON.stringify(trace)},`),
    layout ? `], ${JSON.stringify(layout)});` : ']);',
    ...calls.map(
      ({ method, args }) => `Plotly.${method}(gd, ${JSON.stringify(args).slice(1, -1)});`,
    ),
  ];
}

/** What each release wrote into `gd.data` beyond what it was given, and what the migration edits. */
function writesOf({ from, figure, moments }: Shown): string {
  const lines = moments.flatMap(({ call, pictures, stored, migration }, at) => {
    const when = call ? ` after ${call.method}` : '';
    const written = [from, TARGET].flatMap((release, side) => {
      const earlier = moments[at - 1]?.pictures[side]!.data;
      const given = call ? applyCall({ ...figure, data: earlier! }, call).data : figure.data;
      const changes = diffLines(withoutUids(given), withoutUids(pictures[side]!.data), 'data');
      return titled(`${release} writes`, `to gd.data${when}`, [...changes]);
    });
    const edits = [...diffLines(stored, migration.figure)];
    return [
      ...written,
      ...titled('figshift edits', `in the ${call ? 'saved figure' : 'input'}`, edits),
    ];
  });
  return fenced('diff', lines);
}

function titled(action: string, place: string, lines: string[]): string[] {
  return lines.length > 0 ? [`# ${action} ${place}`, ...lines] : [`# ${action} nothing ${place}`];
}
