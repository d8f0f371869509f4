// A quick look that spares most figures the replay of their histograms on two releases.
import { calendarOf } from '../../../../model/axis/positions.js';
import { layoutSetting, templatedTraces, traceSetting } from '../../../../model/axis/settings.js';
import { readChart } from '../../../../model/bins/chart.js';
import { summarise } from '../../../../model/bins/summary.js';
import { hasControls } from '../../../../figure/controls.js';
import type { Figure } from '../../../../figure/types.js';
import { atLeast, standInFor, type Version } from '../../../../figure/version.js';
import type { RuleContext } from '../../../types.js';
import { forEachSite } from '../../../walk/walk.js';
import { transformedHistograms } from './transformed.js';

const ALWAYS_MATTERS = /^(template|[xy]?calendar|offsetgroup|transforms)$/;
const MOVES_SAMPLES = /^([xyz]|type|orientation|swapxy(axes)?|[xy]axis\d*|autotypenumbers)$/;

/** The releases that must draw the result as the source drew the original. */
export function requiredOf({ to, keepWorkingOn }: RuleContext): Version[] {
  return [...new Set([to, standInFor(keepWorkingOn ?? to)])];
}

/** From 2 on, releases differ only over overlaid traces with one value, Persian dates and `offsetgroup`. */
export function binsMayDiffer(figure: Figure, context: RuleContext): boolean {
  const releases = new Set([standInFor(context.from), ...requiredOf(context)]);
  if (releases.size === 1) return false;
  if ([...releases].some((release) => !atLeast(release, '2'))) return true;
  if (transformedHistograms(figure).length > 0 || usesPersianOrOffsets(figure)) return true;

  const setLater = namesSetLater(figure);
  if (setLater.some((name) => ALWAYS_MATTERS.test(name))) return true;
  const mayOverlay =
    setLater.includes('barmode') || layoutSetting(figure, 'barmode').includes('overlay');
  return (
    mayOverlay &&
    (setLater.some((name) => MOVES_SAMPLES.test(name)) || hasSingleValue(figure, context.from))
  );
}

/** Whether some histogram, hidden or not, has fewer than two different values. */
export function hasSingleValue(figure: Figure, version: Version): boolean {
  return readChart(figure, version).histograms.some(({ dimensions }) =>
    dimensions.map((one) => summarise([one])).some(({ min, max }) => !(min < max)),
  );
}

function usesPersianOrOffsets(figure: Figure): boolean {
  return templatedTraces(figure).some(
    (trace) =>
      traceSetting(trace, 'offsetgroup').some(Boolean) ||
      /persian|jalali/.test(calendarOf(figure, trace, 'x') + calendarOf(figure, trace, 'y')),
  );
}

/** The attributes of traces and of the layout that controls and frames set. */
function namesSetLater(figure: Figure): string[] {
  const names = new Set<string>();
  if (!hasControls(figure)) return [];
  forEachSite(figure, (site) => {
    if (site.position.medium === 'figure' || site.position.owner !== '') return;
    for (const name of site.names()) names.add(name);
  });
  return [...names];
}
