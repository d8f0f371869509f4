import type { WorldCalendar } from './calendars.js';

interface LibraryDate {
  year(): number;
  month(): number;
  day(): number;
  toJD(): number;
}

/** A calendar of the `world-calendars` package. */
export interface LibraryCalendar {
  newDate(year: number, month: number, day: number): LibraryDate;
  fromJD(julianDay: number): LibraryDate;
  add(date: LibraryDate, amount: number, unit: 'y' | 'm'): LibraryDate;
  /** Only the Chinese calendar has these: it numbers leap months apart from the others. */
  toMonthIndex?(year: number, month: number, leap: boolean): number;
  toChineseMonth?(year: number, index: number): number;
  isIntercalaryMonth?(year: number, index: number): boolean;
}

const JULIAN_DAY_OF_1970 = 2440587.5;

export function adaptCalendar(calendar: LibraryCalendar): WorldCalendar {
  return {
    dayOf({ year, month, day }) {
      const number = parseInt(month, 10);
      const index = calendar.toMonthIndex?.(year, number, month.endsWith('i')) ?? number;
      return calendar.newDate(year, index, day).toJD() - JULIAN_DAY_OF_1970;
    },
    dateOf(day) {
      const date = calendar.fromJD(day + JULIAN_DAY_OF_1970);
      const [year, index] = [date.year(), date.month()];
      const leap = calendar.isIntercalaryMonth?.(year, index) ? 'i' : '';
      const month = `${calendar.toChineseMonth?.(year, index) ?? index}`.padStart(2, '0') + leap;
      return { year, month, day: date.day() };
    },
    addMonths(day, months) {
      const date = calendar.fromJD(day + JULIAN_DAY_OF_1970);
      // Twelve months mean a year, also where a year has thirteen.
      if (months % 12 === 0) calendar.add(date, months / 12, 'y');
      else calendar.add(date, months, 'm');
      return date.toJD() - JULIAN_DAY_OF_1970;
    },
  };
}
