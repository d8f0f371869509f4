// Automatic bins for one pool of samples. Both models use this; they differ in what they pool.
import { dateCoordinate, DAY, formatDate } from '../axis/dates.js';
import { hasCategories, type ResolvedAxis } from '../axis/resolved.js';
import { AVERAGE_MONTH, monthsIn, Ruler, type Add } from './edges.js';
import { clearOfDates, clearOfSamples } from './clear-start.js';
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
    const start = clearOfSamples({ start: round, size }, summary, isDate);
    const count = 1 + Math.floor((summary.max - start) / size + arithmetic.clearance);
    return { start: asWritten(start), end: asWritten(start + count * size), size };
  }
  const start = clearOfDates(round, monthsIn(size), summary, calendar);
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
