import type { WorldCalendar } from './calendars.js';

const MS_PER_DAY = 86_400_000;

/** So many days at the end of a month are counted from its end, since February may lack them. */
const LAST_DAYS = 3;

/** The day on which a month begins. Months count from 0, and may run into other years. */
function firstOf(year: number, month: number): number {
  // `Date.UTC` would take a year below 100 for one of the 1900s.
  return Date.UTC(1970, (year - 1970) * 12 + month) / MS_PER_DAY;
}

export const GREGORIAN: WorldCalendar = {
  dayOf({ year, month, day }) {
    const found = firstOf(year, +month - 1) + day - 1;
    const exists = +month >= 1 && +month <= 12 && day >= 1 && found < firstOf(year, +month);
    return exists ? found : NaN;
  },

  dateOf(day) {
    const date = new Date(day * MS_PER_DAY);
    const month = `${date.getUTCMonth() + 1}`.padStart(2, '0');
    return { year: date.getUTCFullYear(), month, day: date.getUTCDate() };
  },

  addMonths(day, months) {
    const { year, month } = this.dateOf(day);
    // The day keeps its distance from one of the two firsts of a month around it.
    const landmark = firstOf(year, +month) - day <= LAST_DAYS ? +month : +month - 1;
    return day + firstOf(year, landmark + months) - firstOf(year, landmark);
  },
};
