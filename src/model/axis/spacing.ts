// The least distance between two values that differ by more than rounding.

/** How a release tells rounding from a real difference. */
export interface GapScan {
  /** The distance to start from, which also sets the scale of rounding. */
  extent: number;
  /** The number of values that the extent is shared among. */
  count: number;
  /** Until 1.41 a value is compared with the one before it; later, with the last one kept. */
  fromPrevious: boolean;
}

/** The gaps between sorted values that are more than rounding: one fewer than there are distinct values. */
export function realGaps(
  sorted: ArrayLike<number>,
  { extent, count, fromPrevious }: GapScan,
): number[] {
  const noise = extent / (count - 1 || 1) / 1e4;
  const gaps: number[] = [];
  for (let low = 0, high = 1; high < sorted.length; high++) {
    const [from, to] = [sorted[low]!, sorted[high]!];
    const isReal = fromPrevious ? to > from + noise : to - from > noise;
    if (isReal) gaps.push(to - from);
    if (isReal || fromPrevious) low = high;
  }
  return gaps;
}

/** The least of those gaps, and at most the extent. */
export function narrowestGap(sorted: ArrayLike<number>, scan: GapScan): number {
  return realGaps(sorted, scan).reduce((least, gap) => Math.min(least, gap), scan.extent);
}

/** The scan for values that are sorted and have no gaps. */
export function gapScanFor(sorted: ArrayLike<number>, fromPrevious: boolean): GapScan {
  const extent = sorted[sorted.length - 1]! - sorted[0]! || 1;
  return { extent, count: sorted.length, fromPrevious };
}
