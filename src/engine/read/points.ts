import type { DrawnTrace } from '../../drawing/types.js';
import { asColumn, isTypedArray } from '../../figure/arrays.js';
import { getPath } from '../../figure/path.js';
import type { Internals } from '../plotly-types.js';

const SELECTION = { selected: 'selected' };
const POINT = { x: 'x', y: 'y', ...SELECTION };
const ERROR_BARS = { xLow: 'xs', xHigh: 'xh', yLow: 'ys', yHigh: 'yh' };
const BAR = { position: 'p', value: 's', base: 'b', width: 'w', ...POINT };
const BOX = { position: 'pos', q1: 'q1', median: 'med', q3: 'q3', min: 'min', max: 'max' };
const CANDLE = { position: 'pos', open: 'o', high: 'h', low: 'l', close: 'c' };
const SLICE = { label: 'label', value: 'v', color: 'color' };

/** For each trace type, the columns of its marks and their keys in `calcdata`. The first two place a mark. */
const MARKS: Record<string, Record<string, string>> = {
  scatter: { ...POINT, ...ERROR_BARS },
  bar: { ...BAR, ...ERROR_BARS },
  funnel: BAR,
  waterfall: BAR,
  box: { ...BOX, mean: 'mean' },
  violin: { ...BOX, mean: 'mean' },
  ohlc: CANDLE,
  candlestick: { position: 'pos', min: 'min', max: 'max', q1: 'q1', q3: 'q3' },
  pie: SLICE,
  funnelarea: SLICE,
  scatterpolar: { r: 'r', theta: 'theta', ...SELECTION },
  scattersmith: { real: 'real', imag: 'imag', ...SELECTION },
  scatterternary: POINT,
  barpolar: { position: 'p', value: 's', base: 'b', ...SELECTION },
};

/** Other trace types are known by their per-point arrays alone. */
export function readMarks(trace: Internals, points: Internals[]): Partial<DrawnTrace> | undefined {
  const columns = Object.entries(MARKS[trace.type] ?? {});
  if (columns.length === 0) return trace._length === 0 ? undefined : {};
  const isPlaced = (point: Internals): boolean =>
    columns.slice(0, 2).every(([, key]) => valueOf(point[key]) !== null);
  if (!points.some(isPlaced)) return undefined;
  const marks = columns
    .map(([name, key]) => [name, points.map((point) => valueOf(point[key]))] as const)
    .filter(([, values]) => values.some((value) => value !== null));
  return { marks: Object.fromEntries(marks) };
}

function valueOf(value: unknown): unknown {
  return value === undefined || value === false || Number.isNaN(value) ? null : value;
}

export function readArrays(trace: Internals): Record<string, unknown[]> {
  const arrays: Record<string, unknown[]> = {};
  for (const path of (trace._arrayAttrs ?? []) as string[]) {
    const column = path.startsWith('transforms') ? undefined : asColumn(getPath(trace, path));
    // Values past the trace's length belong to no point, and a short array is as good as gaps.
    const values = column && plain(column.slice(0, lengthFor(trace, path)));
    while (values?.at(-1) === null) values.pop();
    if (values?.length) arrays[path] = values;
  }
  return arrays;
}

function lengthFor(trace: Internals, path: string): number | undefined {
  const isPerPoint = trace.type in MARKS && !/tick(vals|text)|colors$/.test(path);
  return isPerPoint ? (trace._length ?? undefined) : undefined;
}

function plain(column: ArrayLike<unknown>): unknown[] {
  return Array.from(column, (value) => {
    if (Array.isArray(value) || isTypedArray(value)) return plain(value);
    return value === undefined || Number.isNaN(value) ? null : value;
  });
}

export function readRows(trace: Internals): number[][] | undefined {
  return trace._indexToPoints && Object.values(trace._indexToPoints);
}
