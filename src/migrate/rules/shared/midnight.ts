import { asColumn } from '../../../figure/arrays.js';

export const CLOCK_FORMAT = /^%H:%M(:%S)?$/;

/** Whether a format gives a bare `00:00` for one of the dates. Until plotly.js 2.27 that was left out. */
export function spellsMidnight(format: unknown, dates: unknown): boolean {
  return (
    CLOCK_FORMAT.test(String(format)) &&
    Array.from(asColumn(dates) ?? []).some((date) =>
      /^\d+-\d+-\d+([ T]00(:00){0,2}(\.0+)?Z?)?$/.test(String(date)),
    )
  );
}
