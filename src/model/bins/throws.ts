// Figures on which every release throws.
import type { Grid } from '../../drawing/types.js';
import { groupBy } from '../../figure/collections.js';
import { atLeast } from '../../figure/version.js';
import { isCartesian } from '../axis/axes.js';
import { isValueOrder } from '../axis/categories.js';
import {
  axisIdOf,
  axisSetting,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../axis/settings.js';
import type { Chart } from './chart.js';
import { DrawingError, type Histogram } from './types.js';

/** Sorting categories reads the data of every trace on the axis, also where there is none. */
export function unsortableTrace({
  figure,
  version,
  axes,
  traces,
}: Chart): TemplatedTrace | undefined {
  const byAxis: Partial<Record<Letter, Map<string, TemplatedTrace[]>>> = {};
  for (const { id, type } of axes.values()) {
    const order = axisSetting(figure, id, 'categoryorder').find((value) => value != null);
    const isSorted =
      /^category (a|de)scending$/.test(String(order)) ||
      (isValueOrder(order) && atLeast(version, '1.48'));
    if (type !== 'category' || !isSorted) continue;
    const letter = id[0] as Letter;
    byAxis[letter] ??= groupBy(traces.filter(isCartesian), (trace) => axisIdOf(trace, letter));
    const empty = byAxis[letter]
      .get(id)
      ?.find((trace) => visibilityOf(trace) === false || !traceColumn(trace, letter, version));
    if (empty) return empty;
  }
  return undefined;
}

export function throwOnUnsortable(chart: Chart): void {
  const trace = unsortableTrace(chart);
  if (trace) throw new DrawingError(`Trace ${trace.index} has no categories to sort`);
}

/** Automatic contour levels cannot be found for shares of a total of zero. */
export function throwOnLevelless({ trace, norm }: Histogram, { z }: Grid): void {
  const hasLevels = traceSetting(trace, 'contours.size').some(Boolean);
  if (trace.type !== 'histogram2dcontour' || norm === '' || hasLevels || !z[0]?.length) return;
  if (z.every((row) => row.every((cell) => cell === null))) {
    throw new DrawingError(`Trace ${trace.index} has no values to draw contours of`);
  }
}
