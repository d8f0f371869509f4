/** A date in some calendar. A Chinese leap month is written `04i`, so the month is text. */
export interface CalendarDate {
  year: number;
  month: string;
  day: number;
}

/** Days count from 1970-01-01. For a date that it does not have, a calendar throws or gives NaN. */
export interface WorldCalendar {
  dayOf(date: CalendarDate): number;
  dateOf(day: number): CalendarDate;
  addMonths(day: number, months: number): number;
}

const WORLD_CALENDARS =
  /^(chinese|coptic|discworld|ethiopian|hebrew|islamic|jalali|julian|mayan|nanakshahi|nepali|(old )?persian|taiwan|thai|ummalqura)$/;

let source: ((name: string) => WorldCalendar) | undefined;

/** Supplies the world calendars, which are too large for every bundle to carry. */
export function registerCalendars(calendarNamed: (name: string) => WorldCalendar): void {
  source = calendarNamed;
}

/** The first of the candidates that names a calendar: a trace's own, say, and then the layout's. */
export function pickCalendar(...candidates: unknown[]): string {
  const isName = (name: unknown): name is string =>
    name === 'gregorian' || (typeof name === 'string' && WORLD_CALENDARS.test(name));
  return candidates.find(isName) ?? 'gregorian';
}

/** Undefined for the Gregorian calendar, and for names that plotly.js does not know. */
export function worldCalendar(name: string | undefined): WorldCalendar | undefined {
  if (name === undefined || name === 'gregorian' || !WORLD_CALENDARS.test(name)) return undefined;
  if (!source) throw new Error(`The ${name} calendar is in use, but no world calendars are loaded`);
  return source(name);
}
