import { asColumn } from '../../../figure/arrays.js';
import { cached } from '../../../figure/collections.js';
import { axesOf, type SubplotAxis } from '../../../model/axis/axes.js';
import { FigureAxes } from '../../../model/axis/figure-axes.js';
import { cleanNumber } from '../../../model/axis/numbers.js';
import {
  layoutSetting,
  traceColumn,
  visibilityOf,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';
import { atLeast } from '../../../figure/version.js';
import { extentOf } from '../shared/numbers.js';
import { statedValue } from '../shared/stated.js';
import { defineRule } from '../shared/define.js';

const DESCENDING = /^(total|sum|min|max|mean|median) descending$/;
const BY_SUM = /^(total|sum|mean)/;

const sum = (values: number[]): number => values.reduce((total, one) => total + one, 0);
const MEASURES: Record<string, (values: number[]) => number> = {
  total: sum,
  sum,
  min: (values) => (values.includes(NaN) ? NaN : extentOf(values)[0]),
  max: (values) => (values.includes(NaN) ? NaN : extentOf(values)[1]),
  mean: (values) => sum(values) / values.length,
  median(values) {
    const [sorted, middle] = [values.toSorted((a, b) => a - b), (values.length - 1) / 2];
    return values.includes(NaN)
      ? NaN
      : (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
  },
};

export const categoryTies = defineRule({
  name: 'category-ties',
  description:
    "Reports categories of equal value under a `categoryorder` like `'total descending'`. They stood in the reverse of their order in the data; since plotly.js 2.27 they keep it, so the figure is `changed`.",
  since: '2.27',
  sign: { name: /^categoryorder$/, when: (order) => DESCENDING.test(String(order)) },
  example: {
    from: '1',
    figure: {
      data: [{ type: 'bar', x: ['ash', 'oak', 'yew'], y: [2, 5, 2] }],
      layout: { xaxis: { categoryorder: 'total descending' } },
    },
  },
  needs: (_, { from }) => atLeast(from, '1.48'),
  apply(figure, context) {
    const axes = new FigureAxes(figure, context.from);
    const all = new Map(axes.traces.flatMap(axesOf).map((axis) => [axis.path, axis]));
    for (const axis of all.values()) {
      const measure = DESCENDING.exec(String(axes.setting(axis, 'categoryorder')))?.[1];
      if (!measure || axes.typeOf(axis) !== 'category') continue;
      const ranks = valuesByCategory(axis, axes).map(MEASURES[measure]!);
      // A category with a gap ties with every other, and normalised stacks are all as high.
      const areAllTied =
        ranks.includes(NaN) || isNormalised(axis, axes) || isByEmptyCells(measure, axis, axes);
      if (new Set(ranks).size === ranks.length && !areAllTied) continue;
      context.differs({
        path: `layout.${axis.path}.categoryorder`,
        message:
          'categories of equal value now stand in the opposite order; list them all in categoryarray to fix the order',
        scope: {
          aspects: ['axes', 'points', 'bins'],
          axes: [axis.id ?? axis.path],
          traces: axes.tracesOn(axis).map(({ index }) => index),
        },
      });
    }
  },
});

/** The cells of a `histogram2d` hold small counts and many zeros, so only their sums are apart. */
function isByEmptyCells(measure: string, axis: SubplotAxis, axes: FigureAxes): boolean {
  return (
    !BY_SUM.test(measure) && axes.tracesOn(axis).some(({ type }) => type.startsWith('histogram2d'))
  );
}

function isNormalised(axis: SubplotAxis, axes: FigureAxes): boolean {
  const bars = axes.tracesOn(axis).filter(({ type }) => /^(bar|histogram)$/.test(type));
  const isBySum = BY_SUM.test(String(axes.setting(axis, 'categoryorder')));
  const hasNorm = layoutSetting(axes.figure, 'barnorm').some(Boolean);
  return hasNorm && (bars.length === 1 || (bars.length > 1 && isBySum));
}

function valuesByCategory(axis: SubplotAxis, axes: FigureAxes): number[][] {
  const lists = new Map<string, number[]>();
  for (const trace of axes.tracesOn(axis).filter((one) => visibilityOf(one) === true)) {
    const names = Array.from<unknown>(traceColumn(trace, axis.attribute, axes.release) ?? []);
    const own = new Map<string, number[]>();
    const valuesAt = valueReader(trace, axis, axes);
    for (const [row, name] of names.entries()) {
      if (name != null) cached(own, String(name), () => []).push(...valuesAt(row));
    }
    for (const [name, values] of own) {
      // A histogram has one bar for all its samples of a category.
      const drawn = trace.type.startsWith('histogram') ? [sum(values)] : values;
      lists.set(name, (lists.get(name) ?? []).concat(drawn));
    }
  }
  return [...lists.values()].filter((values) => values.length > 0);
}

/** NaN where plotly.js has no value to order by, as for a polar line. */
function valueReader(
  trace: TemplatedTrace,
  { attribute }: SubplotAxis,
  { release }: FigureAxes,
): (row: number) => number[] {
  const { type, own } = trace;
  if (type.startsWith('scatterpolar')) return () => [NaN];
  if (/^(ohlc|candlestick)$/.test(type))
    return (row) => [own.low, own.high].map((prices) => cleanNumber(asColumn(prices)?.[row]));
  if (type.startsWith('histogram') && (statedValue(trace, 'histfunc') ?? 'count') === 'count')
    return () => [1];
  const grid = Array.from(asColumn(own.z) ?? [], (one) => Array.from<unknown>(asColumn(one) ?? []));
  if (grid[0]?.length) {
    const isAcross = (attribute === 'x') === !own.transpose;
    return (row) =>
      (isAcross ? grid.map((cells) => cells[row]) : (grid[row] ?? [])).map(cleanNumber);
  }
  const other = own.z ? 'z' : { x: 'y', y: 'x', theta: 'r' }[attribute];
  const values = other && traceColumn(trace, other, release);
  return (row) => (values ? [cleanNumber(values[row])] : []);
}
