import type { DrawnTrace } from '../../drawing/types.js';
import { asColumn, isTypedArray } from '../../figure/arrays.js';
import { getPath } from '../../figure/path.js';
import type { Internals } from '../plotly-types.js';

type Marks = Record<string, unknown[]>;

const SELECTION = { selected: 'selected' };
const POINT = { x: 'x', y: 'y', ...SELECTION };
const ERROR_BARS = { xLow: 'xs', xHigh: 'xh', yLow: 'ys', yHigh: 'yh' };
const BAR = { position: 'p', value: 's', base: 'b', width: 'w', ...POINT };
const BOX = {
  ...{ position: 'pos', q1: 'q1', median: 'med', q3: 'q3', min: 'min', max: 'max' },
  ...{ mean: 'mean', lowerFence: 'lf', upperFence: 'uf' },
};
const CANDLE = { position: 'pos', open: 'o', high: 'h', low: 'l', close: 'c' };
const SLICE = { label: 'label', value: 'v', color: 'color' };

/** For each trace type, the columns of its marks and their keys in `calcdata`. The first two place a mark. */
const MARKS: Record<string, Record<string, string>> = {
  scatter: { ...POINT, ...ERROR_BARS },
  bar: { ...BAR, ...ERROR_BARS },
  funnel: BAR,
  waterfall: BAR,
  box: BOX,
  violin: BOX,
  ohlc: CANDLE,
  candlestick: { position: 'pos', min: 'min', max: 'max', q1: 'q1', q3: 'q3' },
  pie: SLICE,
  funnelarea: SLICE,
  scatterpolar: { r: 'r', theta: 'theta', ...SELECTION },
  scattersmith: { real: 'real', imag: 'imag', ...SELECTION },
  scatterternary: POINT,
  barpolar: { position: 'p', value: 's', base: 'b', ...SELECTION },
};

/** Other trace types are known by their per-point arrays, and have a mark if one of these has a value. */
const PLACING = 'x y r theta a lon locations'.split(' ');
const POINT_TYPES = /^(scatter|pointcloud$)/;

export function readMarks(trace: Internals, points: Internals[]): Partial<DrawnTrace> | undefined {
  const columns = Object.entries(MARKS[trace.type] ?? {});
  if (columns.length === 0) return readUncomputed(trace);
  const isPlaced = (point: Internals): boolean =>
    columns.slice(0, 2).every(([, key]) => valueOf(point[key]) !== null);
  if (!points.some(isPlaced)) return undefined;
  // Only later releases keep a place for the prices that they cannot draw.
  if (trace.type === 'ohlc' || trace.type === 'candlestick') points = points.filter(isPlaced);
  const marks = columns
    .map(([name, key]) => [name, points.map((point) => valueOf(point[key]))] as const)
    .filter(([, values]) => values.some((value) => value !== null));
  return { marks: { ...Object.fromEntries(marks), ...readExtras(trace, points) } };
}

function readUncomputed(trace: Internals): Partial<DrawnTrace> | undefined {
  if (trace._length === 0) return undefined;
  if (!POINT_TYPES.test(trace.type)) return {};
  const placing = PLACING.map((key) => asColumn(trace[key])).filter((one) => one !== undefined);
  const isBlank = (column: ArrayLike<unknown>): boolean => plain(column).every((v) => v === null);
  if (placing.length > 0 && placing.every(isBlank)) return undefined;
  const rows = asColumn(trace.selectedpoints);
  return rows ? { marks: { selected: selectedPoints(trace, Array.from(rows)) } } : {};
}

/** What belongs to the marks and is kept elsewhere than in their own entries of `calcdata`. */
function readExtras(trace: Internals, points: Internals[]): Marks {
  const extras: Marks = {};
  // With any selection at all, the points outside it are dimmed.
  if (asColumn(trace.selectedpoints)) extras.dimmed = [true];
  const fillsTo = /^tonext/.test(trace.fill) && !trace.stackgroup && trace._prevtrace;
  if (fillsTo) extras.fillsTo = [fillsTo.name];
  if (trace.type !== 'box' && trace.type !== 'violin') return extras;

  const samples = points.map((box): Internals[] => box.pts ?? []);
  extras.samples = samples.map((list) => list.map(({ v }) => v));
  if (extras.dimmed) {
    extras.selected = samples.map((list) => list.filter((one) => one.selected).map(({ v }) => v));
  }
  const { bPos, bdPos } = points[0]!.t;
  if (bPos) extras.offset = [bPos, bdPos];
  // On dates, releases sum a density in ways that differ from the tenth digit on.
  const scales = points.map(({ posDensityScale }) =>
    valueOf(+(posDensityScale * bdPos).toPrecision(7)),
  );
  if (scales.some((scale) => scale !== null)) extras.scale = scales;
  return extras;
}

function selectedPoints(trace: Internals, rows: unknown[]): number[] {
  const wanted = new Set(rows.map(Number));
  const behind: Record<number, number[]> | undefined = trace._indexToPoints;
  return Array.from({ length: trace._length ?? 0 }, (_, point) => point).filter((point) =>
    (behind ? (behind[point] ?? []) : [point]).some((row) => wanted.has(row)),
  );
}

function valueOf(value: unknown): unknown {
  return value === undefined || value === false || Number.isNaN(value) ? null : value;
}

export function readArrays(trace: Internals): Marks {
  const arrays: Marks = {};
  for (const path of (trace._arrayAttrs ?? []) as string[]) {
    const column = shows(trace, path) ? asColumn(getPath(holderOf(trace, path), path)) : undefined;
    // Values past the trace's length belong to no point, and a short array is as good as gaps.
    const values = column && plain(column.slice(0, lengthFor(trace, path)), gapIn(path));
    while (values?.at(-1) === null) values.pop();
    if (values?.length) arrays[path] = values;
  }
  return arrays;
}

/** Text quotes `meta` as it was before any filter, unless it is read point by point. */
function holderOf(trace: Internals, path: string): Internals {
  if (path !== 'meta' || !trace._meta) return trace;
  return /%{meta[}:|]/.test(`${trace.hovertemplate}${trace.texttemplate}`) ? trace : trace._meta;
}

function shows(trace: Internals, path: string): boolean {
  // A `count` can make an array for markers that are not drawn.
  if (path.startsWith('marker.') && trace.mode?.includes('markers') === false) return false;
  if (path.startsWith('cluster.')) return Boolean(trace.cluster.enabled);
  if (path.startsWith('marker.pattern.')) return Boolean(trace.marker.pattern.shape);
  if (path.startsWith('error_')) {
    const { visible, type } = trace[path.split('.')[0]!];
    return Boolean(visible) && type === 'data';
  }
  // Some releases spell out a sankey's link colours, or derive hover colours from them.
  if (/^link\.(hover)?color$/.test(path)) return Boolean(asColumn(getPath(trace._input, path)));
  // The marks have each slice's colour.
  if (path === 'marker.colors' && trace.type in MARKS) return false;
  return !path.startsWith('transforms');
}

/** Text that plotly.js reads as it reads a missing value. */
function gapIn(path: string): string | undefined {
  return path === 'labels' ? '' : path.startsWith('error_') ? 'NaN' : undefined;
}

function lengthFor(trace: Internals, path: string): number | undefined {
  const isPerPoint = trace.type in MARKS && !/tick(vals|text)$|^meta$/.test(path);
  return isPerPoint ? (trace._length ?? undefined) : undefined;
}

function plain(column: ArrayLike<unknown>, gap?: string): unknown[] {
  return Array.from(column, (value) => {
    if (Array.isArray(value) || isTypedArray(value)) return plain(value);
    return value === undefined || value === gap || Number.isNaN(value) ? null : value;
  });
}

/** A point that a filter left as a gap has no rows. */
export function readRows(trace: Internals): number[][] | undefined {
  const behind: Record<number, (number | undefined)[]> | undefined = trace._indexToPoints;
  if (!behind) return undefined;
  // A redraw that computes nothing, as for a range slider, puts back the input's `_length`.
  const placing = [...PLACING, 'labels', 'open'].map((key) => asColumn(trace[key])).find(Boolean);
  const length = Math.min(trace._length, placing?.length ?? Infinity);
  return Array.from({ length }, (_, point) =>
    (behind[point] ?? []).filter((row) => row !== undefined),
  );
}
