// The Persian calendar as plotly.js had it before 3.0.2, with leap years in cycles of 2820 years.
// Some years, such as 1404, began a day earlier than they now do.
import type { CalendarDate, WorldCalendar } from './calendars.js';
import { modulo } from './numbers.js';

const FIRST_DAY = -492_267;
const DAYS_IN_CYCLE = 1_029_983;

function newYear(year: number): number {
  const inCycle = 474 + modulo(year - 474, 2820);
  const leapDays = Math.floor((inCycle * 682 - 110) / 2816);
  return (
    FIRST_DAY + Math.floor((year - 474) / 2820) * DAYS_IN_CYCLE + (inCycle - 1) * 365 + leapDays
  );
}

/** Six months have 31 days and five have 30. The thirteenth is the first of the next year. */
function firstOf(year: number, month: number): number {
  return month === 13
    ? newYear(year + 1)
    : newYear(year) + (month - 1) * 30 + Math.min(month - 1, 6);
}

function dayOf({ year, month, day }: CalendarDate): number {
  const found = firstOf(year, +month) + day - 1;
  const exists =
    year >= 1 && +month >= 1 && +month <= 12 && day >= 1 && found < firstOf(year, +month + 1);
  if (!exists) throw new RangeError('There is no such Persian date');
  return found;
}

function dateOf(day: number): CalendarDate {
  if (!(day >= FIRST_DAY && day < 1e8)) throw new RangeError('There is no such Persian date');
  let year = Math.floor((day - FIRST_DAY) / 365.2422) + 2;
  while (newYear(year) > day) year--;
  let month = 12;
  while (firstOf(year, month) > day) month--;
  return { year, month: `${month}`.padStart(2, '0'), day: day - firstOf(year, month) + 1 };
}

function addMonths(from: number, months: number): number {
  const date = dateOf(from);
  const count = date.year * 12 + +date.month - 1 + months;
  const [year, month] = [Math.floor(count / 12), modulo(count, 12) + 1];
  return Math.min(firstOf(year, month) + date.day, firstOf(year, month + 1)) - 1;
}

export const OLD_PERSIAN: WorldCalendar = { dayOf, dateOf, addMonths };
