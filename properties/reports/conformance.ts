import { DEVIATIONS } from '../deviations.js';
import { canDraw } from '../features.js';
import { Judge } from '../gate/judge.js';
import type { InvariantResult } from '../gate/result.js';
import { Tally } from '../gate/tally.js';
import { INVARIANTS } from '../invariants/all.js';
import { caseAt } from '../suites/sample.js';
import type { Build, Case, Invariant } from '../types.js';
import { linkTo, paragraphs, prose, table } from './markdown.js';

const CASES_PER_SUITE = 3;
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
    `Every invariant of \`figshift gate\`, on the two models and on real releases. The invariants state the rules that came with 1.42, so the legacy model and 1.41.3 are expected to break many. This is a sample: ${CASES_PER_SUITE} cases from each suite with seed ${SEED}, and the smallest case of each known deviation. \`figshift gate --plotly <name>\` runs the suites in full.`,
    table(['Invariant', ...builds.map(({ name }) => name)], rows),
    table(
      ['Entry', 'Meaning'],
      [
        ['holds (n)', 'It held in all n cases that it applies to.'],
        ['known (k of n)', 'It broke in k cases, each exactly as a [known deviation](known-deviations.md) says.'],
        ['**breaks** (k of n)', 'It broke in k cases that no known deviation accounts for.'],
        ['–', 'No case applies, as with transforms on a release without them.'],
      ],
    ),
    '## The invariants',
    ...INVARIANTS.map((invariant, at) => sectionOf(invariant, columns.map((results) => results[at]!))),
  );
}

type Result = InvariantResult & { broken: number; excused: number };

async function resultsOn(build: Build): Promise<Result[]> {
  const tallies = new Map(INVARIANTS.map((one) => [one, { tally: new Tally(one, []), excused: 0 }]));
  for (const [subject, invariants] of sample(build)) {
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

/** Suites go through their variants in order, so the cases are taken from all along each. */
function* sample({ hasTransforms }: Build): Generator<[Case, Invariant[]]> {
  for (const suite of new Set(INVARIANTS.flatMap(({ suites }) => suites))) {
    if (suite.needsTransforms && !hasTransforms) continue;
    const users = INVARIANTS.filter(({ suites }) => suites.includes(suite));
    for (let at = 0; at < CASES_PER_SUITE; at++) {
      yield [caseAt(suite, Math.floor((at * suite.runs) / CASES_PER_SUITE) + at, SEED), users];
    }
  }
  for (const { example, invariant } of DEVIATIONS) {
    if (!hasTransforms && example.figure.data.some((trace) => trace.transforms)) continue;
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
  return paragraphs(`### ${name}`, prose(statement), links.length > 0 && `Broken by ${links.join(', ')}.`);
}
