import { hasCategories } from '../../axis/resolved.js';
import { automaticBins, type Arithmetic } from '../automatic.js';
import { is2d } from '../chart.js';
import { leastGap, leastGapAmongNaN } from '../gaps.js';
import { summarise } from '../summary.js';
import { DrawingError, type Bins } from '../types.js';
import { readBound, writeBound } from '../values.js';
import type { Stated } from './stated.js';

export const LEGACY_ARITHMETIC: Arithmetic = {
  add: (edge, size) => edge + size,
  below: (min, max) => min * 1.0001 - max * 0.0001,
  clearance: 0,
};

/** The automatic bins of one trace's own samples, and the span of those. */
export function binAlone({ dimension, count }: Stated): Bins & { span: number } {
  const { axis, calendar, histogram, unchecked } = dimension;
  const summary = summarise([dimension]);
  const span = summary.max - summary.min;
  if (count && summary.count === 0 && !hasCategories(axis)) {
    throw new DrawingError('nbins is set and there are no samples');
  }
  const { values } = summary;
  const hasGaps = summary.count < values.length;
  // With a gap among the samples, the search for the least distance starts from 1.
  const scan = { extent: hasGaps ? 1 : span || 1, count: values.length, fromPrevious: true };
  const { start, end, size } = automaticBins({
    summary,
    axis,
    calendar,
    count,
    arithmetic: LEGACY_ARITHMETIC,
    is2d: is2d(histogram),
    leastGap: (enough) =>
      hasGaps && unchecked
        ? leastGapAmongNaN(Float64Array.from(unchecked), true)
        : leastGap(values, scan, enough),
  });
  // On a log axis, a bound at or below zero does not survive being written as a power of ten.
  const asWritten = (bound: number): number => readBound(writeBound(bound, dimension), dimension);
  return { start: asWritten(start), end: asWritten(end), size, span };
}
