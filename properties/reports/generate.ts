import { Releases } from '../../src/engine/releases.js';
import { LATEST } from '../../src/figure/version.js';
import { DEVIATIONS } from '../deviations.js';
import { openBuild, type OpenBuild } from '../gate/open.js';
import { INVARIANTS } from '../invariants/all.js';
import { behaviourFiles } from './behaviour.js';
import { conformancePage } from './conformance.js';
import { deviationsPage } from './known-deviations.js';
import { paragraphs, table, type Files } from './markdown.js';

const CONFORMING = ['reference', 'legacy', LATEST['1.41'], LATEST['2'], LATEST['4']];
const DEVIATING = [LATEST['1'], LATEST['2'], LATEST['3'], LATEST['4']];
/** Generous, since a busy machine must give the same bytes. */
const LIMITS = { seconds: 300 };

/** Every file of the reports, from runs of the models and of real plotly.js. */
export async function generateReports(): Promise<Files> {
  const releases = new Releases(LIMITS);
  const builds = new Map<string, OpenBuild>();
  const opened = async (names: string[]): Promise<OpenBuild[]> => {
    for (const name of names)
      if (!builds.has(name)) builds.set(name, await openBuild(name, LIMITS));
    return names.map((name) => builds.get(name)!);
  };
  const gatePages = async (): Promise<Files> =>
    new Map([
      ['conformance.md', await conformancePage(await opened(CONFORMING))],
      ['known-deviations.md', await deviationsPage(await opened(DEVIATING))],
    ]);
  const parts = [behaviourFiles(releases), gatePages()];
  // A part that is still at work would start its releases again.
  await Promise.allSettled(parts);
  for (const one of [releases, ...builds.values()]) one.close();
  const files = (await Promise.all(parts)).flatMap((part) => [...part]);
  return new Map([['README.md', indexPage()], ...files]);
}

function indexPage(): string {
  return paragraphs(
    '# How plotly.js releases differ',
    '`figshift report` generates these pages from runs of real releases, and `figshift report --check` fails when they are stale.',
    table(
      ['Page', 'What it shows'],
      [
        [
          '[What changes for a reader](changes.md)',
          'Changes outside bins and transforms: the release that did each, a picture, the smallest figure, and what figshift does.',
        ],
        [
          '[Behaviour differences](behaviour-differences.md)',
          `Each way in which 1.41 chose bins, and each transform, pictured on the old release, on ${LATEST['4']} and migrated.`,
        ],
        [
          '[Conformance](conformance.md)',
          `The ${INVARIANTS.length} statements that \`figshift gate\` checks, and where they hold: on three releases and on figshift's two models.`,
        ],
        [
          '[Known deviations](known-deviations.md)',
          `The ${DEVIATIONS.length} known faults of released plotly.js, each with its smallest figure.`,
        ],
      ],
    ),
  );
}
