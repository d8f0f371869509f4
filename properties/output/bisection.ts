import semver from 'semver';
import { printable } from '../../src/report/text.js';
import type { Bisection, Trail } from '../bisect/bisect.js';
import { changeAsJson, describeChanges } from './changes.js';

const TRAIL_NAMES: Record<Trail, string> = {
  chart: 'what the chart shows',
  hover: 'the hover labels',
  look: 'the look',
  modebar: 'the mode bar',
};

export const BISECTION_FORMATS = {
  text(bisection: Bisection): string {
    const { to, alsoDiffers, differences, skipped } = bisection;
    const lines = [
      verdictOf(bisection),
      ...describeChanges(differences).map((line) => `  ${line}`),
      ...skipped.map(({ version, reason }) => printable(`Skipped ${version}: ${reason}`)),
      ...alsoDiffers.map(
        (trail) =>
          `By ${to} a release has also changed ${TRAIL_NAMES[trail]}; find it with --by ${trail}.`,
      ),
    ];
    return `${lines.join('\n')}\n`;
  },
  json(bisection: Bisection): string {
    const differences = bisection.differences.map(changeAsJson);
    return `${JSON.stringify({ version: 1, ...bisection, differences }, null, 2)}\n`;
  },
};

function verdictOf({ from, by, lastSame, firstChanged, skipped }: Bisection): string {
  if (firstChanged === null)
    return `${lastSame} draws the figure as ${from} does${by ? `, going by ${TRAIL_NAMES[by]}` : ''}.`;
  const inGap = skipped
    .map(({ version }) => version)
    .filter((one) => semver.gt(one, lastSame) && semver.lt(one, firstChanged));
  const doubt =
    inGap.length > 0
      ? ` It may have been one that was skipped: ${semver.sort(inGap).join(', ')}.`
      : '';
  return `plotly.js ${firstChanged} changed ${TRAIL_NAMES[by!]}; ${lastSame} is the last that draws it as ${from} does.${doubt}`;
}
