// What the layout of histograms needs to know of the other traces that share their axes.
import { isCartesian } from '../axis/axes.js';
import { toNumber } from '../axis/numbers.js';
import { calendarOf, impliedCategory, rowCountOf, sampleLetterOf } from '../axis/positions.js';
import {
  coordinatesOf,
  hasCategories,
  resolvedAxesOf,
  type ResolvedAxis,
} from '../axis/resolved.js';
import {
  oneOf,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../axis/settings.js';
import type { BarChart } from './chart.js';

/** The bars of one trace before they are stacked or grouped. Bars of height 0 take up room too. */
export interface Series {
  positions: Float64Array;
  values: Float64Array;
  /** The size of the bin, if there is only one. */
  loneWidth?: number;
  /** The rows behind the bar at this index. */
  rowsOf?: (bar: number) => number[];
}

/** A `bar` or a `histogram`: the two stack on each other and stand side by side. */
export interface BarTrace {
  trace: TemplatedTrace;
  visible: boolean | 'legendonly';
  axes: Record<Letter, ResolvedAxis>;
  /** The axis along which its bars stand. */
  letter: Letter;
}

export function barTracesOf(chart: BarChart): BarTrace[] {
  const { traces, version } = chart;
  return traces
    .filter(({ type }) => type === 'bar' || type === 'histogram')
    .map((trace) => ({
      trace,
      visible: rowCountOf(trace, version) > 0 && visibilityOf(trace),
      axes: resolvedAxesOf(trace, chart.axes),
      letter: trace.type === 'bar' ? barLetterOf(trace, chart) : sampleLetterOf(trace, version),
    }));
}

function barLetterOf(trace: TemplatedTrace, { version }: BarChart): Letter {
  const orientation = oneOf(traceSetting(trace, 'orientation'), ['v', 'h']);
  if (orientation) return orientation === 'v' ? 'x' : 'y';
  return traceColumn(trace, 'x', version) && !traceColumn(trace, 'y', version) ? 'y' : 'x';
}

export function barSeriesOf({ trace, letter }: BarTrace, chart: BarChart): Series {
  const values = placesOf(trace, letter === 'x' ? 'y' : 'x', chart);
  const positions = placesOf(trace, letter, chart);
  const isPlaced = (_: number, row: number): boolean => !Number.isNaN(positions[row]);
  return { positions: positions.filter(isPlaced), values: values.filter(isPlaced) };
}

/** A trace that is no histogram adds its categories when its turn comes. */
export function addCategories(trace: TemplatedTrace, chart: BarChart): void {
  for (const letter of ['x', 'y'] as const) {
    const axis = resolvedAxesOf(trace, chart.axes)[letter];
    if (!hasCategories(axis) || !isCartesian(trace)) continue;
    if (visibilityOf(trace) !== true || rowCountOf(trace, chart.version) === 0) continue;
    if (traceColumn(trace, letter, chart.version)) placesOf(trace, letter, chart);
    else axis.categories.add(impliedCategory(trace, letter));
  }
}

function placesOf(trace: TemplatedTrace, letter: Letter, chart: BarChart): Float64Array {
  const { figure, version } = chart;
  const axis = resolvedAxesOf(trace, chart.axes)[letter];
  const options = { calendar: calendarOf(figure, trace, letter), version };
  const column = traceColumn(trace, letter, version);
  const isGridded = /^(heatmap|contour)$/.test(trace.type);
  const rows = isGridded ? (column?.length ?? 0) : rowCountOf(trace, chart.version);
  if (column) return coordinatesOf(column, rows, axis, options);
  const [origin] = coordinatesOf([trace.own[`${letter}0`] ?? 0], 1, axis, options);
  const stride = toNumber(trace.own[`d${letter}`]) || 1;
  return Float64Array.from({ length: rows }, (_, row) => origin! + row * stride);
}
