import { DAY, HOUR, MINUTE, parseDate, SECOND } from '../axis/dates.js';
import { AVERAGE_MONTH } from './edges.js';
import type { Size } from './types.js';

const AVERAGE_YEAR = 12 * AVERAGE_MONTH;
const TWELFTHS = [1, 2, 3, 6, 12];
const SIXTIETHS = [1, 2, 5, 10, 15, 30];
const TIME_UNITS: [unit: number, multiples: number[]][] = [
  [DAY, [1, 2, 3, 7, 14]],
  [HOUR, TWELFTHS],
  [MINUTE, SIXTIETHS],
  [SECOND, SIXTIETHS],
];

/** The year whose first day anchors a calendar's bins, where that is not 2000. */
const ANCHOR_YEARS: Record<string, number> = {
  hebrew: 5000,
  mayan: 5000,
  ummalqura: 1400,
  islamic: 1000,
  jalali: 1000,
  nanakshahi: 1000,
  persian: 1000,
  'old persian': 1000,
  taiwan: 1000,
};

/** The next round number above a rough size: 2, 5 or 10 times a power of ten. */
export function roundNumber(rough: number): number {
  const power = powerOfTenBelow(rough);
  return power * firstAbove(rough / power, [2, 5, 10]) || 1;
}

/** The next round duration above a rough one, in the largest unit of which it is over half. */
export function roundDuration(rough: number): Size {
  if (2 * rough > AVERAGE_YEAR) return `M${12 * roundNumber(rough / AVERAGE_YEAR)}`;
  if (2 * rough > AVERAGE_MONTH) return `M${firstAbove(rough / AVERAGE_MONTH, TWELFTHS)}`;
  const [unit, multiples] = TIME_UNITS.find(([length]) => 2 * rough > length) ?? [];
  return unit && multiples ? unit * firstAbove(rough / unit, multiples) : roundNumber(rough);
}

/** The rough size that rounds to about this gap, so that bins are no finer than the data. */
export function justBelow(gap: number): number {
  const power = powerOfTenBelow(gap);
  return power * ([9.9, 4.9, 1.9].find((multiple) => multiple <= gap / power) ?? 0.9);
}

/** A New Year's Day, or the first Sunday from it on. */
export function dateAnchor(calendar: string, sunday: boolean): number {
  const newYear = parseDate(`${ANCHOR_YEARS[calendar] ?? 2000}-01-01`, calendar);
  const FIRST_SUNDAY = 3 * DAY;
  const WEEK = 7 * DAY;
  return sunday ? FIRST_SUNDAY + Math.ceil((newYear - FIRST_SUNDAY) / WEEK) * WEEK : newYear;
}

function powerOfTenBelow(value: number): number {
  return 10 ** Math.floor(Math.log(value) / Math.LN10);
}

function firstAbove(value: number, choices: number[]): number {
  return choices.find((choice) => choice > value) ?? choices.at(-1)!;
}
