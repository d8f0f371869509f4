// What the layout of histograms needs to know of the other traces that share their axes.
import { calendarOf, isCartesian } from '../axis/axis-type.js';
import { toNumber } from '../axis/numbers.js';
import {
  oneOf,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../axis/settings.js';
import { hasCategories } from '../bins/axes.js';
import { binAxesOf, coordinatesOf, type Chart } from '../bins/chart.js';
import { rowCountOf } from '../bins/rows.js';
import type { Series } from '../bins/series.js';
import type { BinAxis } from '../bins/types.js';

/** A `bar` or a `histogram`: the two stack on each other and stand side by side. */
export interface BarTrace {
  trace: TemplatedTrace;
  visible: boolean | 'legendonly';
  axes: Record<Letter, BinAxis>;
  /** The axis along which its bars stand. */
  letter: Letter;
}

export function barTracesOf(chart: Chart): BarTrace[] {
  const histograms = new Map(chart.histograms.map((one) => [one.trace, one]));
  return chart.traces.flatMap((trace): BarTrace[] => {
    if (trace.type === 'histogram') {
      const { visible, axes, dimensions } = histograms.get(trace)!;
      return [{ trace, visible, axes, letter: dimensions[0]!.letter }];
    }
    if (trace.type !== 'bar') return [];
    const [x, y] = [traceColumn(trace, 'x', chart.version), traceColumn(trace, 'y', chart.version)];
    const orientation =
      oneOf(traceSetting(trace, 'orientation'), ['v', 'h']) ?? (x && !y ? 'h' : 'v');
    const visible = rowCountOf(trace, chart.version) > 0 && visibilityOf(trace);
    return [
      { trace, visible, axes: binAxesOf(trace, chart), letter: orientation === 'v' ? 'x' : 'y' },
    ];
  });
}

export function barSeriesOf({ trace, letter }: BarTrace, chart: Chart): Series {
  const values = pointsOf(trace, letter === 'x' ? 'y' : 'x', chart);
  const positions = pointsOf(trace, letter, chart);
  const isPlaced = (_: number, row: number): boolean => !Number.isNaN(positions[row]);
  return { positions: positions.filter(isPlaced), values: values.filter(isPlaced) };
}

/** A trace that is no histogram adds its categories when its turn comes. */
export function addCategories(trace: TemplatedTrace, chart: Chart): void {
  for (const letter of ['x', 'y'] as const) {
    const axis = binAxesOf(trace, chart)[letter];
    if (!hasCategories(axis) || !isCartesian(trace)) continue;
    if (visibilityOf(trace) !== true || rowCountOf(trace, chart.version) === 0) continue;
    if (traceColumn(trace, letter, chart.version)) pointsOf(trace, letter, chart);
    else if (trace.own[`${letter}0`] != null) axis.categories.add(trace.own[`${letter}0`]);
    else if (trace.type === 'box' || trace.type === 'violin') {
      axis.categories.add(trace.own.name ?? `trace ${trace.index}`);
    } else if (/^(scatter|bar|funnel|waterfall)/.test(trace.type)) axis.categories.add(0);
  }
}

function pointsOf(trace: TemplatedTrace, letter: Letter, chart: Chart): Float64Array {
  const { figure, version } = chart;
  const axis = binAxesOf(trace, chart)[letter];
  const options = { calendar: calendarOf(figure, trace, letter), version };
  const column = traceColumn(trace, letter, version);
  const isGridded = /^(heatmap|contour)$/.test(trace.type);
  const rows = isGridded ? (column?.length ?? 0) : rowCountOf(trace, chart.version);
  if (column) return coordinatesOf(column, rows, axis, options);
  const [origin] = coordinatesOf([trace.own[`${letter}0`] ?? 0], 1, axis, options);
  const stride = toNumber(trace.own[`d${letter}`]) || 1;
  return Float64Array.from({ length: rows }, (_, row) => origin! + row * stride);
}
