// Settings of the layout whose defaults changed under histograms.
import { isValueOrder } from '../../../../model/axis/categories.js';
import { axisName, axisSetting } from '../../../../model/axis/settings.js';

import type { Binning } from '../../../../model/bins/draw.js';
import { deepEqual } from '../../../../figure/equal.js';
import { setPath } from '../../../../figure/path.js';
import { carryLayout } from './carriers.js';
import type { Course } from './course.js';
import type { Trial } from './trial.js';
import { drawingOf, gapOf, type BinMismatch } from './mismatches.js';

/** Before 1.46, `barmode: 'relative'` and hidden traces put gaps between the bars of a histogram. */
export function keepBarGap(trial: Trial, mismatches: BinMismatch[], course: Course): void {
  const hasBars = ({ decisions }: Binning): boolean =>
    decisions.some(({ dimension }) => dimension.histogram.trace.type === 'histogram');

  if (!mismatches.some(({ wanted, actual }) => hasBars(wanted) && gapOf(wanted) !== gapOf(actual)))
    return;
  const gap = gapOf(course.states[0]!.binning);
  setPath(trial.figure, ['layout', 'bargap'], gap);
  trial.note(
    'layout.bargap',
    `set to ${gap}, the default of plotly.js ${course.version} for this figure`,
  );
  for (const [carrier, value] of course.byCarrier(({ binning }) => gapOf(binning))) {
    carryLayout(trial, carrier, 'bargap', value);
  }
}

/** Since 1.42 the categories of a `legendonly` histogram take their places along with the others. */
export function keepCategoryOrder(trial: Trial, mismatches: BinMismatch[], course: Course): void {
  const namesOn = (binning: Binning, id: string): unknown[] | undefined =>
    drawingOf(binning)?.axes[id]?.categories;
  for (const { wanted, actual } of mismatches.filter(({ moment }) => moment === 0)) {
    for (const { id, type } of wanted.chart.axes.values()) {
      const [names, others] = [namesOn(wanted, id), namesOn(actual, id)];
      const orders = axisSetting(trial.figure, id, 'categoryorder');
      if (
        type !== 'category' ||
        !names ||
        !others ||
        deepEqual(names, others) ||
        deepEqual(axisSetting(trial.figure, id, 'categoryarray')[0], names) ||
        orders.some(isValueOrder)
      )
        continue;
      if (!course.controlled().every(({ binning }) => deepEqual(namesOn(binning, id), names)))
        continue;
      const axis = ['layout', axisName(id)];
      if (orders.some(Boolean)) setPath(trial.figure, [...axis, 'categoryorder'], 'array');
      setPath(trial.figure, [...axis, 'categoryarray'], names);
      trial.note(
        `${axis.join('.')}.categoryarray`,
        `set to the order in which plotly.js ${course.version} drew them`,
      );
    }
  }
}
