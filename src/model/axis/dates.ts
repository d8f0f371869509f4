// A date's coordinate is its wall-clock time in milliseconds since 1970, with no time zone.
import { atLeast, type Version } from '../../figure/version.js';
import { worldCalendar, type CalendarDate, type WorldCalendar } from './calendars.js';
import { modulo, toNumber } from './numbers.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const EARLIEST = Date.UTC(-9999, 0);
const LATEST = Date.UTC(10000, 0) - 0.1;

const TIME = String.raw`([01]?\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?([Zz]|[+-]\d\d(?::?\d\d)?)?)?`;
/** A year, and then as many further fields as are given. A time zone is allowed and ignored. */
const DATE = new RegExp(
  String.raw`^\s*(-?\d{4}|\d\d)(?:-(\d\d?i?)(?:-(\d\d?)(?:[ Tt]${TIME})?)?)?\s*$`,
  'm',
);

/**
 * The coordinate of a date string, a `Date` or a bare year; NaN for anything else. A `Date` stands
 * for its local time, as in plotly.js. Without a version, the grammar is that of today.
 */
export function parseDate(value: unknown, calendar?: string, version?: Version): number {
  if (isDateObject(value)) return wallClockOf(value);
  if (typeof value !== 'string' && typeof value !== 'number') return NaN;
  let text = String(value);
  let world = worldCalendar(calendar);
  // A leading G marks a Gregorian date among those of another calendar.
  if (world && /^g/i.test(text)) [text, world] = [text.slice(1), undefined];

  const fields = DATE.exec(text);
  if (!fields) return NaN;
  const [, year = '', month = '1', day = 1, hours = 0, minutes = 0, seconds = 0, zone] = fields;
  if (month.endsWith('i') && calendar !== 'chinese') return NaN;
  if (zone?.length === 3 && version && !atLeast(version, '1.55')) return NaN;
  if (world && year.length === 2) return NaN;

  const date = { year: year.length === 2 ? nearbyYear(+year) : +year, month, day: +day };
  const midnight = world ? attempt(() => world.dayOf(date) * DAY) : gregorianMidnight(date);
  return (midnight ?? NaN) + +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
}

/** A value as a date axis reads it, or NaN: a number that is no year counts as milliseconds. */
export function dateCoordinate(value: unknown, calendar?: string, version?: Version): number {
  const parsed = parseDate(value, calendar, version);
  if (!Number.isNaN(parsed)) return parsed;
  const [whole, tenths] = splitTenths(toNumber(value));
  return wallClockOf(new Date(whole)) + tenths / 10;
}

/** The shortest date string for a coordinate, to 0.1 ms. Undefined beyond the year 9999. */
export function formatDate(coordinate: number, calendar?: string): string | undefined {
  if (!(coordinate >= EARLIEST && coordinate <= LATEST)) return undefined;
  const [whole, tenths] = splitTenths(coordinate);
  const world = worldCalendar(calendar);
  const day = formatDay(Math.floor(whole / DAY), world);
  const time = new Date(modulo(world ? Math.floor(coordinate) : whole, DAY)).toISOString();
  // Zeros at the end are dropped, but hours never stand without minutes.
  const fraction = `${time.slice(19, 23)}${tenths}`.replace(/\.?0*$/, '');
  if (fraction) return `${day} ${time.slice(11, 19)}${fraction}`;
  const clock = time.slice(11, 19).replace(/:00$/, '');
  return clock === '00:00' ? day : `${day} ${clock}`;
}

/** Moves by whole months and keeps the time of day. The last days of a month stay its last days. */
export function addMonths(coordinate: number, months: number, calendar?: string): number {
  const time = modulo(coordinate, DAY);
  const day = Math.round((coordinate - time) / DAY);
  const world = worldCalendar(calendar);
  const moved = world && attempt(() => world.addMonths(day, months));
  if (moved !== undefined) return moved * DAY + time;
  // Counting from three days on means that no month is too short for the day.
  const date = new Date((day + 3) * DAY);
  return date.setUTCMonth(date.getUTCMonth() + months) + time - 3 * DAY;
}

/** The date on a day counted from 1970. Undefined where a world calendar does not reach. */
export function dateOn(day: number, world?: WorldCalendar): CalendarDate | undefined {
  if (world) return attempt(() => world.dateOf(day));
  const date = new Date(day * DAY);
  const month = pad(date.getUTCMonth() + 1, 2);
  return { year: date.getUTCFullYear(), month, day: date.getUTCDate() };
}

export function isDateObject(value: unknown): value is Date {
  return typeof (value as Date | null | undefined)?.getTime === 'function';
}

function formatDay(day: number, world: WorldCalendar | undefined): string {
  const date = dateOn(day, world);
  if (!date) return `G${formatDay(day, undefined)}`;
  const year = (date.year < 0 ? '-' : '') + pad(Math.abs(date.year), 4);
  return `${year}-${date.month}-${pad(date.day, 2)}`;
}

function gregorianMidnight({ year, month, day }: CalendarDate): number {
  const date = new Date(0);
  date.setUTCFullYear(year, +month - 1, day);
  return date.getUTCMonth() === +month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

function wallClockOf(date: Date): number {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  const [hours, minutes, seconds] = [date.getHours(), date.getMinutes(), date.getSeconds()];
  const time = clock.setUTCHours(hours, minutes, seconds, date.getMilliseconds());
  return time >= EARLIEST && time <= LATEST ? time : NaN;
}

/** A year of two digits lies in the century that began 70 years ago. */
function nearbyYear(digits: number): number {
  const first = new Date().getFullYear() - 70;
  return first + modulo(digits - first, 100);
}

function splitTenths(milliseconds: number): [whole: number, tenths: number] {
  const tenths = Math.floor(modulo(milliseconds + 0.05, 1) * 10);
  return [Math.round(milliseconds - tenths / 10), tenths];
}

function pad(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}

function attempt<T>(conversion: () => T): T | undefined {
  try {
    return conversion();
  } catch {
    return undefined;
  }
}
