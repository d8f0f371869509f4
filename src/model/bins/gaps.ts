// The least distance between two values that differ by more than rounding.

/** How a release tells rounding from a real difference. */
interface GapRule {
  /** The distance to start from, which also sets the scale of rounding. */
  extent: number;
  /** The number of values that the extent is shared among. */
  count: number;
  /** Until 1.41 a value is compared with the one before it; later, with the last one kept. */
  fromPrevious: boolean;
}

export function scanGaps(
  sorted: ArrayLike<number>,
  { extent, count, fromPrevious }: GapRule,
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

/** The rule for values that are sorted and have no gaps. */
export function gapRuleFor(sorted: ArrayLike<number>, fromPrevious: boolean): GapRule {
  const extent = sorted[sorted.length - 1]! - sorted[0]! || 1;
  return { extent, count: sorted.length, fromPrevious };
}

const PROBE = 1024;

/**
 * The least gap, or 0 if it is certainly below `enough`. Sorting a million samples is slow, and
 * among that many a few are nearly always enough to tell.
 */
export function leastGap(values: Float64Array, rule: GapRule, enough = 0): number {
  if (values.length > PROBE) {
    const probe = values.slice(0, PROBE).sort();
    // No run of differences that each count as rounding can bridge this distance.
    const real = rule.extent / 5000;
    for (let low = 0, high = 0; high < PROBE; high++) {
      while (probe[high]! - probe[low]! > enough - real && low < high) low++;
      if (probe[high]! - probe[low]! > real) return 0;
    }
  }
  const distinct = new Set<number>();
  for (let at = 0; at < values.length; at++) distinct.add(values[at]!);
  distinct.delete(NaN);
  return scanGaps(Float64Array.from(distinct).sort(), rule).least;
}

/** What plotly.js finds in a typed array with NaN in it, which its sort leaves out of order. */
export function leastGapAmongNaN(
  values: Float64Array | (number | undefined)[],
  fromPrevious: boolean,
): number {
  const shuffled = values.slice().sort((a, b) => a! - b!) as number[];
  const kept = Array.from(shuffled).filter((value) => value !== undefined);
  return scanGaps(kept, gapRuleFor(kept, fromPrevious)).least;
}
