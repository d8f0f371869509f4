import type { DrawnTrace } from '../../src/drawing/types.js';
import { briefJson } from '../../src/report/figure-diff.js';
import { DEVIATIONS } from '../deviations.js';
import { canDraw } from '../features.js';
import { Judge, type Failure } from '../gate/judge.js';
import { INVARIANTS } from '../invariants/all.js';
import { modelOf } from '../models.js';
import { describeMismatch, snippetOf } from '../output/describe.js';
import type { Build, Deviation } from '../types.js';
import { fenced, linkTo, listed, paragraphs, prose, table } from './markdown.js';
import { WORDS } from './words.js';

interface Trial {
  build: Build;
  /** Set if the build shows the deviation in its smallest case. */
  failure?: Failure;
}

const MOST_MISMATCHES = 4;
const MOST_BARS = 10;

/** The page with each known deviation, as it shows on these releases, oldest first. */
export async function deviationsPage(builds: Build[]): Promise<string> {
  const [rows, sections]: [string[][], string[]] = [[], []];
  for (const deviation of DEVIATIONS) {
    const trials = await Promise.all(builds.map((build) => trialOf(deviation, build)));
    rows.push([linkTo(deviation.name), ...trials.map(({ failure }) => (failure ? 'yes' : '–'))]);
    sections.push(await sectionOf(deviation, trials));
  }
  return paragraphs(
    '# Known deviations',
    'The known faults of released plotly.js: each breaks an [invariant](conformance.md) that `figshift gate` checks. The gate accepts exactly the wrong output that such a fault gives, and with `--strict` not even that. Each section can be filed as a bug report as it stands: its code runs in the console of any page that loads the release.',
    WORDS,
    table(['Deviation', ...builds.map(({ name }) => name)], rows),
    ...sections,
  );
}

async function trialOf({ name, invariant, example }: Deviation, build: Build): Promise<Trial> {
  const needsTransforms = example.figure.data.some((trace) => trace.transforms);
  if (!canDraw(build, example) || (needsTransforms && !build.hasTransforms)) return { build };
  const broken = INVARIANTS.find((one) => one.name === invariant)!;
  const verdict = await new Judge(build).verdict(broken, example);
  if (verdict.outcome === 'no-answer') throw new Error(String(verdict.mismatches[0]!.actual));
  const shows = verdict.outcome === 'fails' && verdict.deviations.includes(name);
  return { build, failure: shows ? verdict : undefined };
}

async function sectionOf(deviation: Deviation, trials: Trial[]): Promise<string> {
  const { name, explanation, invariant } = deviation;
  const { statement } = INVARIANTS.find((one) => one.name === invariant)!;
  const { build, failure } = trials.findLast((trial) => trial.failure) ?? {};
  return paragraphs(
    `## ${name}`,
    prose(explanation),
    `**Releases.** ${releasesOf(deviation, trials)}`,
    `**What should hold.** ${prose(statement)} (${linkTo(invariant, invariant, 'conformance.md')})`,
    fenced('js', snippetOf(failure?.plots ?? [deviation.example])),
    failure && (await evidenceOf(deviation, build!, failure)),
  );
}

async function evidenceOf(deviation: Deviation, build: Build, failure: Failure): Promise<string> {
  const marks = await marksOf(deviation, build);
  // A list that had to be cut short says nothing that the table does not.
  const lines = failure.mismatches
    .map(describeMismatch)
    .filter((line) => !marks || !line.includes('…'));
  return paragraphs(
    `**Expected against actual**, on ${build.name}:`,
    marks,
    lines.length > 0 && fenced('text', lines.slice(0, MOST_MISMATCHES)),
  );
}

function releasesOf({ since, until }: Deviation, trials: Trial[]): string {
  const seen = trials.filter(({ failure }) => failure).map(({ build }) => build.name);
  const span = `Since ${since}${until === undefined ? '' : `, and gone in ${until}`}.`;
  if (seen.length > 0) return `${span} Reproduced on ${listed(seen)}.`;
  return `${span} The gate did not confirm it with this case on any of these releases.`;
}

/** The bars or cells at the end of the case, trace by trace, where they are not as they should be. */
async function marksOf({ example: { figure, calls } }: Deviation, build: Build): Promise<string> {
  const [due, seen] = await Promise.all(
    [modelOf(build), build].map(async (one) => (await one.play(figure, calls)).at(-1)!.drawing),
  );
  if (seen!.error !== undefined) return '';
  const hasDates = Object.values(due!.axes).some(({ type }) => type === 'date');
  const indices = [...new Set([...due!.traces, ...seen!.traces].map(({ index }) => index))];
  const rows = indices
    .sort((a, b) => a - b)
    .map((at) => [
      `${at}`,
      ...[due!, seen!].map(({ traces }) =>
        describeMarks(
          traces.find(({ index }) => index === at),
          hasDates,
        ),
      ),
    ])
    .filter(([, expected, actual]) => expected !== actual);
  return rows.length > 0 ? table(['Trace', 'Expected', 'Actual'], rows) : '';
}

function describeMarks(trace: DrawnTrace | undefined, hasDates: boolean): string {
  if (!trace) return 'nothing';
  if (trace.grid) {
    const { x, y, z } = trace.grid;
    const [columns, rows] = [x, y].map((places) => briefJson(places.map(short)));
    const values = briefJson(z.map((row) => row.map((value) => value && short(value))));
    return `cells \`${values}\` on x \`${columns}\` and y \`${rows}\``;
  }
  if (!trace.bars) return 'points';
  const place = (position: number): string | number =>
    (hasDates && new Date(position).toJSON()?.replace('T00:00:00.000Z', '')) || short(position);
  const bars = trace.bars
    .slice(0, MOST_BARS)
    .map(({ value, position }) => `${short(value)} at ${place(position)}`);
  const more = trace.bars.length > MOST_BARS ? ` and ${trace.bars.length - MOST_BARS} more` : '';
  return `bars of height ${bars.join(', ')}${more}`;
}

/** Without the noise of rounding. */
function short(value: number): number {
  return Number(value.toPrecision(15));
}
