// Automatic bins for one pool of samples. Both models use this; they differ in what they pool.
import { worldCalendar } from '../axis/calendars.js';
import { addMonths, dateCoordinate, dateOn, DAY, formatDate } from '../axis/dates.js';
import { hasCategories, type ResolvedAxis } from '../axis/resolved.js';
import { AVERAGE_MONTH, monthsIn, Ruler, type Add } from './edges.js';
import { dateAnchor, justBelow, roundDuration, roundNumber } from './round-size.js';
import { spreadOf, type SampleStatistics } from './summary.js';
import type { Bins, Size } from './types.js';

/** The small ways in which releases calculate differently. */
export interface Arithmetic {
  add: Add;
  /** A ten-thousandth of the span below the least sample. */
  below(min: number, max: number): number;
  /** The share of a bin by which the end must clear the greatest sample. */
  clearance: number;
}

export interface BinRequest {
  summary: SampleStatistics;
  axis: ResolvedAxis;
  calendar: string;
  arithmetic: Arithmetic;
  /** The least gap between samples, or anything smaller if that is below `enough`. */
  leastGap(enough: number): number;
  /** 2D histograms get larger bins, as the samples spread over a grid. */
  is2d: boolean;
  /** `nbinsx`: about how many bins to make at most, or 0. */
  count: number;
  size?: Size;
}

export function automaticBins(request: BinRequest): Bins {
  const { summary, axis, calendar, arithmetic } = request;
  if (hasCategories(axis)) {
    return { start: summary.min - 0.5, end: summary.max + 0.5, size: request.size ?? 1 };
  }
  const isDate = axis.type === 'date';
  const rough = request.size === undefined ? roughSize(request) : NaN;
  const size = request.size ?? (isDate ? roundDuration(rough) : roundNumber(rough));
  if (summary.count === 0) return { start: NaN, end: NaN, size };

  // An automatic size of days starts on a Sunday.
  const anchor = isDate ? dateAnchor(calendar, 2 * rough > DAY && 2 * rough <= AVERAGE_MONTH) : 0;
  const asWritten = (value: number): number =>
    isDate ? dateCoordinate(formatDate(value, calendar), calendar) : value;
  const ruler = new Ruler(size, calendar, arithmetic.add);
  const lowest = arithmetic.below(asWritten(summary.min), asWritten(summary.max));
  const round = ruler.step(ruler.ceiling(lowest, anchor), -1);

  if (typeof size === 'number') {
    const start = shiftOffSamples(round, size, summary, isDate);
    const count = 1 + Math.floor((summary.max - start) / size + arithmetic.clearance);
    return { start: asWritten(start), end: asWritten(start + count * size), size };
  }
  const start = shiftOffDates(round, monthsIn(size), summary, calendar);
  let end = start;
  while (end <= summary.max) end = ruler.step(end);
  return { start: asWritten(start), end: asWritten(end), size };
}

/** The span over `nbinsx`; else a size that grows with the spread and shrinks with the count. */
function roughSize({ summary, count, is2d, leastGap }: BinRequest): number {
  if (count) return (summary.max - summary.min) / count;
  const bySpread = (2 * spreadOf(summary)) / summary.values.length ** (is2d ? 0.25 : 0.4);
  const gap = leastGap(bySpread);
  const rough = gap === 0 ? bySpread : Math.max(justBelow(gap), bySpread);
  return Number.isFinite(rough) ? rough : 1;
}

/** Moves the grid so that it is plain which bin a sample is in. */
function shiftOffSamples(
  start: number,
  size: number,
  summary: SampleStatistics,
  isDate: boolean,
): number {
  const { values, count, min, max } = summary;
  if (!isDate && areWhole(values)) {
    if (size < 1) return min - size / 2;
    return start - 0.5 + size < min ? start - 0.5 + size : start - 0.5;
  }
  const near = (offset: number, most: number): number =>
    countNearEdges(values, start, size, offset, most);
  if (near(size / 2, count * 0.1) >= count * 0.1) return start;
  const crowded =
    countNearEdges(Float64Array.of(min, max), start, size, 0, 0) > 0 ||
    near(0, count * 0.3) > count * 0.3;
  if (!crowded) return start;
  return start + size / 2 < min ? start + size / 2 : start - size / 2;
}

function areWhole(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) {
    if (Math.floor(values[at]!) < values[at]!) return false;
  }
  return true;
}

/** How many values, moved by `offset`, are within 1% of an edge. Counting stops above `most`. */
function countNearEdges(
  values: Float64Array,
  start: number,
  size: number,
  offset: number,
  most: number,
): number {
  let near = 0;
  for (let at = 0; at < values.length && near <= most; at++) {
    const percent = 1 + ((values[at]! + offset - start) * 100) / size;
    // The remainder is slow, and is needed only close to a multiple of 100.
    const past = percent - Math.trunc(percent * 0.01) * 100;
    if ((past < 3 || past > 99) && percent % 100 < 2) near++;
  }
  return near;
}

/** Where over 80% of the dates are whole days, months or years, they move to the middle of bins. */
function shiftOffDates(
  start: number,
  months: number,
  summary: SampleStatistics,
  calendar: string,
): number {
  const world = worldCalendar(calendar);
  const midnights = Array.from(summary.values.filter((value) => value % DAY === 0));
  const days = midnights.flatMap((value) => dateOn(value / DAY, world) ?? []);
  const firsts = days.filter(({ day }) => day === 1);
  const areMost = ({ length }: unknown[]): boolean => length / summary.count > 0.8;
  if (!areMost(days)) return start;

  // These shifts are by Gregorian months in every calendar.
  let shifted = start - DAY / 2;
  if (months % 12 === 0 && areMost(firsts.filter(({ month }) => month === '01'))) {
    shifted = addMonths(start, -6) + 1.5 * DAY;
  } else if (areMost(firsts)) shifted = addMonths(start, -1) + 15.5 * DAY;
  const next = addMonths(shifted, months);
  return next <= summary.min ? next : shifted;
}
