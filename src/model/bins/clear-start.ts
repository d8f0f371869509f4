// Moves a round grid off the samples, so that a reader can tell which bar holds which.
// docs/binning.md has the table of moves, under "The start".
import { worldCalendar, type CalendarDate } from '../axis/calendars.js';
import { addMonths, dateOn, DAY } from '../axis/dates.js';
import type { SampleStatistics } from './summary.js';

interface EvenGrid {
  start: number;
  size: number;
}

/** The start of bins of one width. */
export function clearOfSamples(grid: EvenGrid, samples: SampleStatistics, isDate: boolean): number {
  const edges = movedEdges(grid, samples, !isDate && areWhole(samples.values));
  return edges.findLast((edge) => edge < samples.min) ?? edges[0]!;
}

/** The edges of the moved grid at which bins could start, in order. */
function movedEdges(grid: EvenGrid, samples: SampleStatistics, isWhole: boolean): number[] {
  const { start, size } = grid;
  if (isWhole) return size < 1 ? [samples.min - size / 2] : [start - 0.5, start - 0.5 + size];
  return middlesAreClearer(grid, samples) ? [start - size / 2, start + size / 2] : [start];
}

function middlesAreClearer(grid: EvenGrid, { values, count, min, max }: SampleStatistics): boolean {
  const areOnEdges = (least: number, offset: number): boolean => {
    let missing = least;
    for (let at = 0; at < values.length && missing > 0; at++) {
      if (isOnEdge(values[at]! + offset, grid)) missing--;
    }
    return missing <= 0;
  };
  const edgesAreTaken =
    isOnEdge(min, grid) || isOnEdge(max, grid) || areOnEdges(Math.floor(0.3 * count) + 1, 0);
  return edgesAreTaken && !areOnEdges(0.1 * count, grid.size / 2);
}

/** Measured in hundredths of a bin from just below the start, an edge takes up 2 of every 100. */
function isOnEdge(value: number, { start, size }: EvenGrid): boolean {
  const place = ((value - start) * 100) / size + 1;
  // The remainder operator would be several times as slow.
  const edge = 100 * Math.floor(place / 100);
  return place < 0 || (place >= edge && place - edge < 2);
}

function areWhole(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) {
    if (Math.floor(values[at]!) < values[at]!) return false;
  }
  return true;
}

/**
 * Periods that dates may stand for, longest first, with the way from one's start to a middle.
 * One counts only for bins whose number of months has its `divisor`.
 */
const PERIODS = [
  { divisor: 12, opens: isNewYear, monthsBack: 6, daysOn: 1.5 },
  { divisor: 1, opens: ({ day }: CalendarDate) => day === 1, monthsBack: 1, daysOn: 15.5 },
  { divisor: 1, opens: () => true, monthsBack: 0, daysOn: -0.5 },
];

function isNewYear({ month, day }: CalendarDate): boolean {
  return day === 1 && month === '01';
}

/** The start of bins of so many months. The moves are by Gregorian months in every calendar. */
export function clearOfDates(
  start: number,
  months: number,
  { values, count, min }: SampleStatistics,
  calendar: string,
): number {
  const world = worldCalendar(calendar);
  const midnights = Array.from(values.filter((value) => value % DAY === 0));
  const dates = midnights.flatMap((value) => dateOn(value / DAY, world) ?? []);
  const period = PERIODS.find(
    ({ divisor, opens }) => months % divisor === 0 && dates.filter(opens).length / count > 0.8,
  );
  if (!period) return start;
  const first = addMonths(start, -period.monthsBack) + period.daysOn * DAY;
  return [first, addMonths(first, months)].findLast((edge) => edge <= min) ?? first;
}
