import { isTypedArray, type Column } from '../../figure/arrays.js';
import { cached, groupBy } from '../../figure/collections.js';
import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { calendarOf, rowCountOf, sampleLetterOf } from '../axis/positions.js';
import { coordinatesOf, resolvedAxesOf, type ResolvedAxis } from '../axis/resolved.js';
import {
  oneOf,
  traceColumn,
  traceSetting,
  visibilityOf,
  type Letter,
  type TemplatedTrace,
} from '../axis/settings.js';
import { calendarAsOf } from '../axis/world-calendars.js';
import { readBarChart, type BarChart } from '../bars/chart.js';
import type { Cumulative, Dimension, Histogram } from './types.js';

/** A figure as a release reads it, before anything is binned. */
export interface Chart extends BarChart {
  histograms: Histogram[];
}

const FUNCS = ['count', 'sum', 'avg', 'min', 'max'] as const;
const NORMS = ['', 'percent', 'probability', 'density', 'probability density'] as const;

export function isHistogramType(type: unknown): boolean {
  return type === 'histogram' || type === 'histogram2d' || type === 'histogram2dcontour';
}

export function is2d({ trace }: Histogram): boolean {
  return trace.type !== 'histogram';
}

export function readChart(figure: Figure, version: Version): Chart {
  const chart = readBarChart(figure, version);
  const histograms = chart.traces
    .filter(({ type }) => isHistogramType(type))
    .map((trace) => readHistogram(trace, chart));
  return { ...chart, histograms };
}

const histogramsByIndex = new WeakMap<Chart, Map<number, Histogram[]>>();

export function histogramAt(chart: Chart, index: number): Histogram | undefined {
  const byIndex = cached(histogramsByIndex, chart, () =>
    groupBy(chart.histograms, ({ trace }) => trace.index),
  );
  return byIndex.get(index)?.[0];
}

const neighbourhoods = new WeakMap<Chart, Map<string, Dimension[]>>();

/** Its subplot and orientation, as one key. */
export function placeOf({ histogram: { axes }, letter }: Dimension): string {
  return axes.x.id + axes.y.id + letter;
}

/** The visible histograms on the same subplot and with the same orientation, itself included. */
export function neighboursOf(dimension: Dimension, chart: Chart): Dimension[] {
  const byPlace = cached(neighbourhoods, chart, () => {
    const shown = chart.histograms.filter((one) => one.visible === true && !is2d(one));
    return groupBy(
      shown.flatMap(({ dimensions }) => dimensions),
      placeOf,
    );
  });
  return byPlace.get(placeOf(dimension)) ?? [];
}

/** One direction of one trace in any drawing of the figure, such as `2x`. */
export type Key = `${number}${Letter}`;

export function keyOf({ histogram, letter }: Dimension): Key {
  return `${histogram.trace.index}${letter}`;
}

export function readKey(key: Key): { trace: number; letter: string } {
  return { trace: parseInt(key, 10), letter: key.at(-1)! };
}

const indices = new WeakMap<Dimension[], number[]>();

/** The indices of a group's traces. All its members get the same list. */
export function indicesOf(group: Dimension[]): number[] {
  return cached(indices, group, () => group.map(({ histogram }) => histogram.trace.index));
}

function readHistogram(trace: TemplatedTrace, chart: BarChart): Histogram {
  const { version } = chart;
  const columns = { x: traceColumn(trace, 'x', version), y: traceColumn(trace, 'y', version) };
  const letters: Letter[] =
    trace.type === 'histogram' ? [sampleLetterOf(trace, version)] : ['x', 'y'];
  const weights =
    letters.length === 1
      ? columns[letters[0] === 'x' ? 'y' : 'x']
      : (traceColumn(trace, 'z', version) ?? traceColumn(trace, 'marker.color', version));
  const rows = rowCountOf(trace, version);

  const histogram: Histogram = {
    trace,
    visible: rows > 0 && visibilityOf(trace),
    axes: resolvedAxesOf(trace, chart.axes),
    dimensions: [],
    weights,
    func: (weights && oneOf(traceSetting(trace, 'histfunc'), FUNCS)) ?? 'count',
    norm: oneOf(traceSetting(trace, 'histnorm'), NORMS) ?? '',
    cumulative: letters.length === 1 ? readCumulative(trace) : undefined,
  };
  histogram.dimensions = letters.map((letter) =>
    readDimension(histogram, letter, columns[letter] ?? [], rows, chart),
  );
  return histogram;
}

function readDimension(
  histogram: Histogram,
  letter: Letter,
  column: Column,
  rows: number,
  { figure, version }: BarChart,
): Dimension {
  const axis = histogram.axes[letter];
  const calendar = calendarAsOf(calendarOf(figure, histogram.trace, letter), version);
  const isUnchecked = isTypedArray(column) && (axis.type === 'linear' || axis.type === 'log');
  const unchecked = isUnchecked ? column.subarray(0, rows) : undefined;
  let samples: Float64Array | undefined;
  const read = (on: ResolvedAxis): Float64Array =>
    coordinatesOf(column, unchecked?.length ?? rows, on, { calendar, version });
  return {
    histogram,
    letter,
    axis,
    calendar,
    unchecked,
    samples: (on = axis) => (samples ??= read(on)),
  };
}

function readCumulative(trace: TemplatedTrace): Cumulative | undefined {
  const setting = (key: string): unknown[] => traceSetting(trace, `cumulative.${key}`);
  if (!oneOf(setting('enabled'), [true, false])) return undefined;
  return {
    decreasing: oneOf(setting('direction'), ['increasing', 'decreasing']) === 'decreasing',
    currentBin: oneOf(setting('currentbin'), ['include', 'exclude', 'half']) ?? 'include',
  };
}
