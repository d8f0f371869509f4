import { concatenate } from '../../figure/arrays.js';
import { cached } from '../../figure/collections.js';
import type { Dimension } from './types.js';

/** Samples and what automatic bins need to know of them. Without any, `min` and `max` are NaN. */
export interface SampleStatistics {
  values: Float64Array;
  /** How many are not gaps. */
  count: number;
  min: number;
  max: number;
  mean: number;
}

const summaries = new WeakMap<object, SampleStatistics>();

/** The samples of all these dimensions together. */
export function summarise(dimensions: readonly Dimension[]): SampleStatistics {
  if (dimensions.length !== 1) {
    return cached(summaries, dimensions, () =>
      measure(concatenate(dimensions.map((dimension) => dimension.samples()))),
    );
  }
  const values = dimensions[0]!.samples();
  return cached(summaries, values, () => measure(values));
}

export function spreadOf({ values, count, mean }: SampleStatistics): number {
  let squares = 0;
  for (let at = 0; at < values.length; at++) {
    const offset = values[at]! - mean;
    if (!Number.isNaN(offset)) squares += offset * offset;
  }
  return Math.sqrt(squares / count);
}

function measure(values: Float64Array): SampleStatistics {
  let count = 0;
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { values, count, min: count ? min : NaN, max: count ? max : NaN, mean: sum / count };
}
