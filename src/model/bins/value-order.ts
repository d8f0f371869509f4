// `categoryorder: 'total descending'` and its like, since 1.48: draw, sort, and draw again.
import type { Drawing } from '../../drawing/types.js';
import { atLeast } from '../../figure/version.js';
import { Categories, isValueOrder } from '../axis/categories.js';
import type { ResolvedAxis } from '../axis/resolved.js';
import { axisSetting } from '../axis/settings.js';
import { histogramAt, type Chart } from './chart.js';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const MEASURES: Record<string, (sorted: number[]) => number> = {
  total: sum,
  sum,
  min: (sorted) => sorted[0]!,
  max: (sorted) => sorted.at(-1)!,
  mean: (sorted) => sum(sorted) / sorted.length,
  'geometric mean': (sorted) => sorted.reduce((a, b) => a * b) ** (1 / sorted.length),
  median: (sorted) => (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2,
};

/**
 * What puts the categories of a fresh chart in order of their values, if any axis asks for that.
 * Only the bars of `histogram` traces are weighed.
 */
export function orderByValue(first: {
  chart: Chart;
  draw(): Drawing;
}): ((chart: Chart) => void) | undefined {
  const { chart } = first;
  const orders = [...chart.axes.values()].flatMap((axis) => {
    const [own, template] = axisSetting(chart.figure, axis.id, 'categoryorder');
    const order = own ?? template;
    return axis.type === 'category' && isValueOrder(order) ? [{ axis, order }] : [];
  });
  if (orders.length === 0 || !atLeast(chart.version, '1.48')) return undefined;
  const drawing = first.draw();
  return ({ axes }) => {
    for (const { axis, order } of orders) {
      const categories = new Categories(sortedNames(axis, order, chart, drawing));
      for (const other of axes.values())
        if (other.family === axis.family) other.categories = categories;
    }
  };
}

function sortedNames(axis: ResolvedAxis, order: string, chart: Chart, drawing: Drawing): string[] {
  const values = axis.categories.names.map((): number[] => []);
  for (const { index, bars } of drawing.traces) {
    const { dimensions } = histogramAt(chart, index)!;
    if (!bars || dimensions[0]!.axis !== axis) continue;
    const heights = new Map(bars.map(({ position, value }) => [position, value]));
    for (let at = bars[0]!.position; at <= bars.at(-1)!.position; at++)
      values[at]?.push(heights.get(at) ?? 0);
  }
  const measure = MEASURES[order.replace(/ \w+$/, '')]!;
  const sign = order.endsWith('descending') ? -1 : 1;
  return values
    .map((list, at) => ({ at, value: list.length > 0 ? measure(list.sort((a, b) => a - b)) : 0 }))
    .sort((a, b) => sign * (a.value - b.value))
    .map(({ at }) => axis.categories.names[at]!);
}
