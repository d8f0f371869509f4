// A date's coordinate is its wall-clock time in milliseconds since 1970, with no time zone.
import { atLeast, type Version } from '../../figure/version.js';
import { worldCalendar, type CalendarDate, type WorldCalendar } from './calendars.js';
import { GREGORIAN } from './gregorian.js';
import { modulo, toNumber } from './numbers.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const EARLIEST = Date.UTC(-9999, 0);
const LATEST = Date.UTC(10000, 0) - 0.1;

/** Times go in ticks of 0.1 ms. With this added, cutting off later decimals gives the nearest. */
const HALF_A_TICK = 0.05;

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
  const days = world ? attempt(() => world.dayOf(date)) : GREGORIAN.dayOf(date);
  return (days ?? NaN) * DAY + +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
}

/** A value as a date axis reads it, or NaN: a number that is no year counts as milliseconds. */
export function dateCoordinate(value: unknown, calendar?: string, version?: Version): number {
  const parsed = parseDate(value, calendar, version);
  if (!Number.isNaN(parsed)) return parsed;
  const time = toNumber(value) + HALF_A_TICK;
  return wallClockOf(new Date(Math.floor(time))) + firstDecimalOf(time) / 10;
}

/** The shortest date string for a coordinate, to 0.1 ms. Undefined beyond the year 9999. */
export function formatDate(coordinate: number, calendar?: string): string | undefined {
  if (!(coordinate >= EARLIEST && coordinate <= LATEST)) return undefined;
  const [whole, tenths] = [
    Math.floor(coordinate + HALF_A_TICK),
    firstDecimalOf(coordinate + HALF_A_TICK),
  ];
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
  const from = Math.floor(coordinate / DAY);
  const world = worldCalendar(calendar);
  const to =
    (world && attempt(() => world.addMonths(from, months))) ?? GREGORIAN.addMonths(from, months);
  return coordinate + (to - from) * DAY;
}

/** The date on a day counted from 1970. Undefined where a world calendar does not reach. */
export function dateOn(day: number, calendar = GREGORIAN): CalendarDate | undefined {
  return attempt(() => calendar.dateOf(day));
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

function firstDecimalOf(value: number): number {
  return Math.trunc(10 * (value - Math.floor(value)));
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
