// The least distance between two samples.
import { gapScanFor, narrowestGap, type GapScan } from '../axis/spacing.js';

const PROBE = 1024;

/**
 * The least gap, or 0 if it is certainly below `enough`. Sorting a million samples is slow, and
 * among that many a few are nearly always enough to tell.
 */
export function leastGap(values: Float64Array, scan: GapScan, enough = 0): number {
  // Gaps among the samples are sorted to the end, where they count for nothing.
  if (values.length <= PROBE) return narrowestGap(values.slice().sort(), scan);
  const probe = values.slice(0, PROBE).sort();
  // No run of differences that each count as rounding can bridge this distance.
  const real = scan.extent / 5000;
  for (let low = 0, high = 0; high < PROBE; high++) {
    while (probe[high]! - probe[low]! > enough - real && low < high) low++;
    if (probe[high]! - probe[low]! > real) return 0;
  }
  const distinct = new Set<number>();
  for (let at = 0; at < values.length; at++) distinct.add(values[at]!);
  distinct.delete(NaN);
  return narrowestGap(Float64Array.from(distinct).sort(), scan);
}

/** What plotly.js finds in a typed array with NaN in it, which its sort leaves out of order. */
export function leastGapAmongNaN(
  values: Float64Array | (number | undefined)[],
  fromPrevious: boolean,
): number {
  const shuffled = values.slice().sort((a, b) => a! - b!) as number[];
  const kept = Array.from(shuffled).filter((value) => value !== undefined);
  return narrowestGap(kept, gapScanFor(kept, fromPrevious));
}
