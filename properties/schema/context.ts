import { getPath } from '../../src/figure/path.js';
import type { Attributes } from '../../src/figure/types.js';
import { isDate, rounded } from './columns.js';
import { plainTrace, plainRows } from './plain-traces.js';

/** What a sensible value for an attribute depends on. */
export interface ValueContext {
  /** The trace that the attribute is on, or the figure's first. */
  trace: Attributes;
  rows: number;
  /** Of the data along the axis that the attribute belongs to. */
  kind: 'numbers' | 'dates' | 'words';
  low: unknown;
  middle: unknown;
  high: unknown;
  /** About a third of the way from low to high, in numbers, milliseconds or categories. */
  step: number;
}

const ALONG_AXIS = /(?:^|[._])([xyz])(?:axis|bins|period|$|[01.])/;
const POLAR_COLUMNS: Record<string, string> = { radialaxis: 'r', angularaxis: 'theta' };

export function contextOf(trace: Attributes, path: string): ValueContext {
  const type = String(trace.type);
  const { amounts, sampled } = plainTrace(type);
  const name =
    ALONG_AXIS.exec(path)?.[1] ??
    POLAR_COLUMNS[path.split('.')[1]!] ??
    (/^marker|^line/.test(path) || sampled ? undefined : amounts[0]);
  // Prices lie along y under other names.
  const given = name && (getPath(trace, name) ?? (name === 'y' ? trace.high : undefined));
  const column = (typeof given === 'number' ? [0, given] : [given])
    .flat(3)
    .filter((item) => item != null);
  return { trace, rows: plainRows(type), ...extentOf(column.length > 1 ? column : [1, 9]) };
}

function extentOf(column: unknown[]): Omit<ValueContext, 'trace' | 'rows'> {
  if (column.every((item) => Number.isFinite(Number(item)))) {
    const [least, most] = [Math.min(...column.map(Number)), Math.max(...column.map(Number))];
    const step = Number(((most - least) / 3 || 1).toPrecision(1));
    const low = Math.ceil(least / step) * step;
    return {
      kind: 'numbers',
      step,
      low: rounded(low),
      middle: rounded(low + step),
      high: rounded(low + 2 * step),
    };
  }
  const distinct = [...new Set(column)];
  if (!distinct.every(isDate)) {
    return {
      kind: 'words',
      step: 1,
      low: distinct[0],
      middle: distinct[1] ?? distinct[0],
      high: distinct.at(-1),
    };
  }
  const [low, ...later] = distinct.sort() as [string, ...string[]];
  const high = later.at(-1) ?? low;
  const hours = (timeOf(high) - timeOf(low)) / 3 / 3_600_000;
  const step = (hours > 24 ? 24 * Math.round(hours / 24) : Math.ceil(hours) || 24) * 3_600_000;
  return { kind: 'dates', step, low, middle: later[0] ?? low, high };
}

/** In UTC, so that one seed gives the same figures in every time zone. */
function timeOf(date: string): number {
  return Date.parse(date.includes(' ') ? `${date.replace(' ', 'T')}Z` : date);
}
