// Between axis coordinates and the values that stand in `xbins`.
import { worldCalendar } from '../axis/calendars.js';
import { dateCoordinate, formatDate, isDateObject, parseDate } from '../axis/dates.js';
import { cleanNumber, toNumber } from '../axis/numbers.js';
import type { Bins, Dimension, Size } from './types.js';

type Scale = Pick<Dimension, 'axis' | 'calendar'>;

export interface StatedBins {
  start: number | string | undefined;
  end: number | string | undefined;
  size: Size;
}

/** Bounds are written like an axis range: as dates, as category indices, and as powers of ten. */
export function readBound(value: unknown, { axis, calendar }: Scale): number {
  if (axis.type === 'date') return dateCoordinate(value, calendar);
  if (axis.type === 'log') return 10 ** cleanNumber(value);
  if (axis.type === 'linear') return cleanNumber(value);
  const index = toNumber(value);
  return Number.isNaN(index) && value != null ? (axis.categories.indexOf(value) ?? NaN) : index;
}

export function writeBound(coordinate: number, { axis, calendar }: Scale): StatedBins['start'] {
  if (axis.type === 'date') return formatDate(coordinate, calendar);
  const value = axis.type === 'log' ? Math.log(coordinate) / Math.LN10 : coordinate;
  return Number.isFinite(value) ? value : undefined;
}

export function writeBins({ start, end, size }: Bins, scale: Scale): StatedBins {
  return { start: writeBound(start, scale), end: writeBound(end, scale), size };
}

/** A user's bound once plotly.js has checked it: a date string or a number; else undefined. */
export function checkBound(value: unknown, { axis, calendar }: Scale): StatedBins['start'] {
  if (axis.type !== 'date') return Number.isNaN(toNumber(value)) ? undefined : toNumber(value);
  if (typeof value !== 'number' && !isDateObject(value)) {
    return Number.isNaN(parseDate(value, calendar)) ? undefined : (value as string);
  }
  // Here, unlike among samples, a number is always milliseconds and never a year.
  if (worldCalendar(calendar)) return undefined;
  const whole = Math.floor(Number(value));
  return formatDate(parseDate(new Date(whole)) + (Number(value) - whole));
}

/** A positive number, or whole months on a date axis; else undefined. */
export function checkSize(value: unknown, { axis }: Scale): Size | undefined {
  if (toNumber(value) > 0) return toNumber(value);
  if (axis.type !== 'date' || typeof value !== 'string' || value[0] !== 'M') return undefined;
  const months = toNumber(value.slice(1));
  return Number.isInteger(months) && months > 0 ? (value as Size) : undefined;
}

/** The first valid `nbinsx` among those offered. 0 leaves the number open. */
export function checkCount(offered: unknown[]): number {
  return offered.map(toNumber).find((count) => Number.isInteger(count) && count >= 0) ?? 0;
}
