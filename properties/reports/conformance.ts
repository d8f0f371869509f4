import { deviationsOf } from '../deviations.js';
import { canDraw } from '../features.js';
import { Judge } from '../gate/judge.js';
import type { InvariantResult } from '../gate/result.js';
import { Tally } from '../gate/tally.js';
import { INVARIANTS } from '../invariants/all.js';
import { caseAt } from '../suites/sample.js';
import type { Build, Case, Invariant } from '../types.js';
import { WORDS } from './words.js';
import { linkTo, paragraphs, prose, table } from './markdown.js';

/** Every suite gives two cases, and more while an invariant has applied to few. */
const [LEAST_ROUNDS, MOST_ROUNDS, ENOUGH_CASES] = [2, 16, 6];
const GOLDEN_RATIO = 0.618;
const SEED = 1;

/** The page with every invariant against every build. */
export async function conformancePage(builds: Build[]): Promise<string> {
  const columns = await Promise.all(builds.map(resultsOn));
  const rows = INVARIANTS.map(({ name }, at) => [
    linkTo(name, `\`${name}\``),
    ...columns.map((results) => cellOf(results[at]!)),
  ]);
  return paragraphs(
    '# Conformance',
    `An invariant is a statement that \`figshift gate\` checks on generated figures, such as "a sample is counted exactly once". The table has each of them on real releases, and on figshift's two models, which draw without plotly.js: \`reference\` behaves as releases since 1.42 are meant to, and \`legacy\` as 1.41.3 did. The invariants describe the former, so \`legacy\` and 1.41.3 are expected to break many.`,
    'A case is a figure and the calls made on it. This is a small sample of the generated cases, with the smallest case of each known deviation, so an invariant that holds here may still break in a rarer one. `figshift gate --plotly <name>` runs them all.',
    table(['Invariant', ...builds.map(({ name }) => name)], rows),
    table(
      ['Entry', 'Meaning'],
      [
        ['holds (n)', 'It held in all n cases that it applies to.'],
        [
          'known (k of n)',
          'It broke in k cases, each exactly as a [known deviation](known-deviations.md) says.',
        ],
        ['**breaks** (k of n)', 'It broke in k cases that no known deviation accounts for.'],
        ['–', 'No case applies, as with transforms on a release without them.'],
      ],
    ),
    '## The invariants',
    WORDS,
    ...INVARIANTS.map((invariant, at) =>
      sectionOf(
        invariant,
        columns.map((results) => results[at]!),
      ),
    ),
  );
}

type Result = InvariantResult & { broken: number; excused: number };

async function resultsOn(build: Build): Promise<Result[]> {
  const tallies = new Map(
    INVARIANTS.map((one) => [one, { tally: new Tally(one, []), excused: 0 }]),
  );
  const needsMore = (one: Invariant): boolean =>
    tallies.get(one)!.tally.result(false).cases < ENOUGH_CASES;
  for (const [subject, invariants] of sample(build, needsMore)) {
    const judge = new Judge(build);
    for (const invariant of canDraw(build, subject) ? invariants : []) {
      const [verdict, entry] = [await judge.verdict(invariant, subject), tallies.get(invariant)!];
      if (verdict.outcome === 'no-answer') throw new Error(String(verdict.mismatches[0]!.actual));
      if (verdict.outcome === 'fails' && verdict.deviations.length > 0) entry.excused++;
      entry.tally.record(subject, verdict);
    }
  }
  return Array.from(tallies.values(), ({ tally, excused }) => ({
    ...tally.result(false),
    broken: tally.unexplained.length,
    excused,
  }));
}

function* sample(
  build: Build,
  needsMore: (one: Invariant) => boolean,
): Generator<[Case, Invariant[]]> {
  const suites = [...new Set(INVARIANTS.flatMap((one) => one.suites))].filter(
    ({ needsTransforms }) => build.hasTransforms || !needsTransforms,
  );
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const suite of suites) {
      const users = INVARIANTS.filter(
        (one) => one.suites.includes(suite) && (round < LEAST_ROUNDS || needsMore(one)),
      );
      // A suite goes through its variants in order, so the cases are taken from all along it.
      const run = Math.floor((round + 1) * GOLDEN_RATIO * suite.runs);
      if (users.length > 0) yield [caseAt(suite, run, SEED), users];
    }
  }
  for (const { example, invariant } of deviationsOf(build)) {
    yield [example, INVARIANTS.filter(({ name }) => name === invariant)];
  }
}

function cellOf({ outcome, cases, broken, excused }: Result): string {
  if (outcome === 'fails') return `**breaks** (${broken} of ${cases})`;
  if (outcome === 'known') return `known (${excused} of ${cases})`;
  return outcome === 'holds' ? `holds (${cases})` : '–';
}

function sectionOf({ name, statement }: Invariant, results: Result[]): string {
  const known = [...new Set(results.flatMap((result) => Object.keys(result.known)))].sort();
  const links = known.map((one) => linkTo(one, one, 'known-deviations.md'));
  return paragraphs(
    `### ${name}`,
    prose(statement),
    links.length > 0 && `Broken by ${links.join(', ')}.`,
  );
}
