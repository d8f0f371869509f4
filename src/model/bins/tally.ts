// From samples and bins to a value for each bin: `histfunc`, `histnorm` and `cumulative`.
import { toNumber } from '../axis/numbers.js';
import { EDGE_SLACK } from './edges.js';
import type { Bins, Cumulative, Histogram } from './types.js';

/** The bin of each sample, or -1. A bin holds its lower edge and not its upper one. */
export function locate(samples: Float64Array, bins: Bins, edges: Float64Array): Int32Array {
  const found = new Int32Array(samples.length);
  const { size, origin = bins.start } = bins;
  const count = edges.length - 1;
  const slack = ((edges[count]! - edges[0]!) / count) * EDGE_SLACK;
  for (let row = 0; row < samples.length; row++) {
    const bin =
      typeof size === 'number'
        ? Math.floor((samples[row]! - origin) / size + EDGE_SLACK)
        : lastAtOrBelow(edges, samples[row]! + slack);
    found[row] = bin >= 0 && bin < count ? bin : -1;
  }
  return found;
}

/** The value of each cell after `histfunc`, with NaN where there is nothing to take it of. */
export function cellValues(cells: Int32Array, count: number, histogram: Histogram): Float64Array {
  const { func, weights = [] } = histogram;
  const values = new Float64Array(count);
  if (func === 'count') {
    for (let row = 0; row < cells.length; row++) if (cells[row]! >= 0) values[cells[row]!]!++;
    return values;
  }
  const seen = new Float64Array(count);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row]!;
    const weight = toNumber(weights[row]);
    if (cell < 0 || Number.isNaN(weight)) continue;
    if (func === 'sum' || func === 'avg') values[cell]! += weight;
    else values[cell] = seen[cell] ? Math[func](values[cell]!, weight) : weight;
    seen[cell]!++;
  }
  if (func === 'sum') return values;
  return values.map((value, cell) =>
    !seen[cell] ? NaN : func === 'avg' ? value / seen[cell] : value,
  );
}

/** Applies `histnorm`. An empty cell then counts as 0. */
export function normalise(
  values: Float64Array,
  norm: Histogram['norm'],
  perAreaOf: (cell: number) => number,
): Float64Array {
  if (norm === '') return values;
  const total = values.reduce((sum, value) => sum + (value || 0), 0);
  const share = norm === 'density' ? 1 : norm === 'percent' ? total / 100 : total;
  const isDensity = norm.endsWith('density');
  return values.map((value, cell) => ((value || 0) / share) * (isDensity ? perAreaOf(cell) : 1));
}

/**
 * Running totals. `currentBin` says how much of a bin's own value is part of its total. NaN is an
 * empty bin, or once `isScaled` a share of nothing, which spoils every total that it is part of.
 */
export function accumulate(
  values: Float64Array,
  cumulative: Cumulative,
  isScaled: boolean,
): Float64Array {
  const { decreasing, currentBin } = cumulative;
  const own = { include: 1, half: 0.5, exclude: 0 }[currentBin];
  const ordered = decreasing ? values.toReversed() : values;
  let before = 0;
  const totals = ordered.map((value) => {
    const added = isScaled ? value : value || 0;
    const total = before + (own && own * added);
    before += added;
    return total;
  });
  // Nothing is added to the first bin, so if it is empty it stays so.
  const first = { include: 0, exclude: 1, half: -1 }[currentBin];
  if (first in totals && Number.isNaN(ordered[0])) totals[first] = NaN;
  return decreasing ? totals.reverse() : totals;
}

function lastAtOrBelow(edges: Float64Array, value: number): number {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (edges[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
