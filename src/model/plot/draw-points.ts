import { cartesianAxisOf } from '../axis/axes.js';
import { FigureAxes } from '../axis/figure-axes.js';
import { calendarOf } from '../axis/positions.js';
import { coordinateReader } from '../axis/coordinates.js';
import { traceSetting, visibilityOf, type TemplatedTrace } from '../axis/settings.js';
import type { DrawnTrace } from '../../drawing/types.js';
import type { Column } from '../../figure/arrays.js';
import { parseLenientColor } from '../../figure/color.js';
import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { lengthOf } from '../transforms/length.js';
import { takeColumns } from '../transforms/point-arrays.js';
import { isRead, modeOf } from '../transforms/unread.js';

/** The values at the points of a plain `scatter` or `bar`. Undefined if it leaves no mark. */
export function drawPoints(
  trace: TemplatedTrace,
  figure: Figure,
  version: Version,
): Partial<DrawnTrace> | undefined {
  const columns = new Map<string, Column>();
  const length = lengthOf(trace.type, takeColumns(trace.own, trace.type, columns), columns);
  const rows = [...Array(length).keys()];
  const placed = (['x', 'y'] as const).reduce((left, letter) => {
    const column = columns.get(letter);
    const read = coordinateReader(
      new FigureAxes(figure, version).typeOf(cartesianAxisOf(trace, letter)),
      {
        calendar: calendarOf(figure, trace, letter),
        version,
      },
    );
    return column ? left.filter((row) => !Number.isNaN(read(column[row]))) : left;
  }, rows);
  if (visibilityOf(trace) !== true || placed.length === 0) return undefined;

  const arrays = [...columns]
    .filter(([path]) => isRead(trace, length, path))
    .map(([path, column]) => [path, valuesOf(column, length, path)] as const)
    .filter(([, values]) => values.length > 0);
  const { selectedpoints } = trace.own;
  const chosen = rows.map((row) =>
    Array.isArray(selectedpoints) && selectedpoints.includes(row) ? 1 : null,
  );
  const mode = modeOf(trace, length);
  return {
    arrays: Object.fromEntries(arrays),
    ...(chosen.includes(1) && { marks: { selected: chosen } }),
    ...(mode && { style: { mode } }),
  };
}

function valuesOf(column: Column, length: number, path: string): unknown[] {
  const isGap = (value: unknown): boolean =>
    value === undefined || Number.isNaN(value) || (value === 'NaN' && path.startsWith('error_'));
  const values = Array.from(column.slice(0, length), (value) => (isGap(value) ? null : value));
  return values.slice(0, values.findLastIndex((value) => value !== null) + 1);
}

/** The colour of a trace's markers or bars, where it is stated or comes from the colourway. */
export function markerStyleOf(
  trace: TemplatedTrace,
  mode: unknown,
  fromColorway: string,
): DrawnTrace['style'] {
  const stated = (path: string): unknown => traceSetting(trace, path).find((one) => one != null);
  if (typeof mode === 'string' && !mode.includes('markers')) return {};
  const color = stated('marker.color') ?? (stated('line.color') ? undefined : fromColorway);
  const parsed = typeof color === 'string' ? parseLenientColor(color) : undefined;
  if (parsed?.[3] !== 1) return {};
  const digits = parsed.slice(0, 3).map((channel) => channel.toString(16).padStart(2, '0'));
  return { 'marker.color': `#${digits.join('')}` };
}
