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

export function scanGaps(
  sorted: ArrayLike<number>,
  { extent, count, fromPrevious }: GapScan,
): { least: number; distinct: number } {
  const noise = extent / (count - 1 || 1) / 1e4;
  let [least, distinct, last] = [extent, Math.min(1, sorted.length), sorted[0]!];
  for (let at = 1; at < sorted.length; at++) {
    const value = sorted[at]!;
    const differs = fromPrevious ? value > last + noise : value - last > noise;
    if (differs) [least, distinct] = [Math.min(least, value - last), distinct + 1];
    if (differs || fromPrevious) last = value;
  }
  return { least, distinct };
}

/** The scan for values that are sorted and have no gaps. */
export function gapScanFor(sorted: ArrayLike<number>, fromPrevious: boolean): GapScan {
  const extent = sorted[sorted.length - 1]! - sorted[0]! || 1;
  return { extent, count: sorted.length, fromPrevious };
}
