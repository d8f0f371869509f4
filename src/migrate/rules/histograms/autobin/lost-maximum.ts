import { keyOf } from '../../../../model/bins/chart.js';
import { Ruler, EDGE_SLACK, widthOf } from '../../../../model/bins/edges.js';
import { summarise } from '../../../../model/bins/summary.js';
import type { Decision } from '../../../../model/bins/types.js';
import { deepEqual } from '../../../../figure/equal.js';
import { getPath } from '../../../../figure/path.js';
import type { Version } from '../../../../figure/version.js';
import type { Course } from './course.js';
import type { Trial } from './trial.js';
import { decisionsOf } from './mismatches.js';
import { pin } from './remedies.js';
import { coveringBins } from './wanted-bins.js';

/**
 * Where the bars cannot be kept, or show only after a click on the legend, they must at least count
 * every sample. Beside a trace with an explicit end, releases since 1.42 may drop the greatest.
 */
export function saveMaxima(trial: Trial, course: Course, to: Version): Trial {
  // Bins written now would not follow the data that a control brings.
  if (course.states.some(({ carrier }) => carrier)) return trial;
  const before = course.check(trial.figure, to);
  const saved = trial.fork();
  for (const { trace, actual } of before) {
    for (const { dimension, bins } of decisionsOf(actual, trace).filter(losesMaximum)) {
      const covering = coveringBins(dimension, bins, actual);
      if (covering)
        pin(saved, keyOf(dimension), covering, course, 'so that its greatest sample is counted');
    }
  }
  if (deepEqual(saved.figure.data, trial.figure.data)) return trial;
  const differed = (trace: number): boolean =>
    before.some((one) => one.trace === trace && one.moment === 0);
  const harms = course
    .withoutClicks(course.check(saved.figure, to))
    .some(({ trace }) => !differed(trace));
  return harms ? trial : saved;
}

function losesMaximum({ dimension, bins }: Decision): boolean {
  const { histogram, letter, calendar } = dimension;
  const { max } = summarise([dimension]);
  if (bins.end !== max || getPath(histogram.trace.own, [`${letter}bins`, 'end']) != null)
    return false;
  const slack = widthOf(bins.size) * 1e3 * EDGE_SLACK;
  return (
    new Ruler(bins.size, calendar, (edge, size) => edge + size).floor(max + slack, bins.start) >=
    max - slack
  );
}
