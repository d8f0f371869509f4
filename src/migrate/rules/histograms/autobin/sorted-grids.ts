// An axis that is ordered by value bins twice. The false flag of a 2D histogram freezes the first
// bins, and without it the second ones differ in ways that the models do not follow.
import type { Figure } from '../../../../figure/types.js';
import { atLeast, type Version } from '../../../../figure/version.js';
import { axesOf } from '../../../../model/axis/axes.js';
import { isValueOrder } from '../../../../model/axis/categories.js';
import { FigureAxes } from '../../../../model/axis/figure-axes.js';
import { statedOrders, type TemplatedTrace } from '../../../../model/axis/settings.js';
import type { RuleContext } from '../../../types.js';

/** The traces whose false flags must stay. */
export function sortedGridsOf(figure: Figure, from: Version): TemplatedTrace[] {
  if (!atLeast(from, '1.48') || !statedOrders(figure).some(isValueOrder)) return [];
  const axes = new FigureAxes(figure, from);
  const isSorted = (trace: TemplatedTrace): boolean =>
    axesOf(trace).some(
      (axis) =>
        axes.typeOf(axis) === 'category' && isValueOrder(axes.setting(axis, 'categoryorder')),
    );
  return axes.traces.filter((trace) => trace.type.startsWith('histogram2d') && isSorted(trace));
}

export function warnOfKeptFlags(figure: Figure, context: RuleContext): void {
  for (const { own, index } of sortedGridsOf(figure, context.from)) {
    for (const flag of ['autobinx', 'autobiny'].filter((name) => own[name] === false)) {
      context.warn(
        `data[${index}].${flag}`,
        'left in place: on an axis that is ordered by value, the cells would change without it',
      );
    }
  }
}
