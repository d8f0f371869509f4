// The bins of plotly.js 1.41.3, with its faults and with what it writes into `gd.data`.
import type { Grid } from '../../../drawing/types.js';
import { cached } from '../../../figure/collections.js';
import type { Figure } from '../../../figure/types.js';
import { LATEST } from '../../../figure/version.js';
import { isNumeric, toNumber } from '../../axis/numbers.js';
import { axisSetting } from '../../axis/settings.js';
import { indicesOf, is2d, neighboursOf, readChart, type Chart } from '../chart.js';
import { bin, type Binner, type Binning } from '../draw.js';
import { Ruler } from '../edges.js';
import { leastGap } from '../gaps.js';
import { summarise } from '../summary.js';
import { throwOnLevelless, throwOnUnsortable } from '../throws.js';
import {
  DrawingError,
  type Decision,
  type Dimension,
  type DrawOptions,
  type Histogram,
  type Size,
} from '../types.js';
import { readBound, writeBins, writeBound } from '../values.js';
import { BY_USER, whyAutomatic, whyBorrowed } from '../why.js';
import { binAlone, LEGACY_ARITHMETIC } from './alone.js';
import { mergeClaims, type Claim } from './merge.js';
import { Stated } from './stated.js';

export function binLegacy(figure: Figure, options: DrawOptions = {}): Binning {
  return bin(figure, (copy) => new Legacy(readChart(copy, LATEST['1.41'])), options);
}

class Legacy implements Binner {
  readonly arithmetic = LEGACY_ARITHMETIC;
  readonly #stated = new Map<Dimension, Stated>();
  /** Traces that got their bins during an earlier trace's turn. */
  readonly #settled = new Set<Stated>();

  constructor(readonly chart: Chart) {}

  checkChart(): void {
    throwOnUnsortable(this.chart);
  }

  checkGrid(histogram: Histogram, grid: Grid): void {
    throwOnLevelless(histogram, grid);
    if (histogram.trace.type === 'histogram2dcontour' && grid.z.length === 0) {
      throw new DrawingError(`Trace ${histogram.trace.index} has no rows to draw contours of`);
    }
  }

  decide(dimension: Dimension): Decision {
    const stated = this.#of(dimension);
    stated.check();
    const isAlone = is2d(dimension.histogram) || this.chart.barmode === 'overlay';
    const members = isAlone ? [dimension] : neighboursOf(dimension, this.chart);
    if (is2d(dimension.histogram)) this.#settle2d(stated);
    else if (!this.#settled.has(stated)) this.#settle(members.map((one) => this.#of(one)));
    dimension.samples();

    const { start, end, size } = stated.bins!;
    const bins = {
      start: this.#read(start, dimension),
      end: this.#read(end, dimension),
      size: usableSize(size),
      // The bars start at 10^start or at the category of that name, and yet samples are counted
      // from the plain number. Without a start none is counted.
      ...(/^(log|category)$/.test(dimension.axis.type) &&
        typeof size === 'number' && { origin: toNumber(start) }),
      why: { ...BY_USER, ...stated.why },
    };
    return { dimension, group: indicesOf(members), bins, resolved: { ...stated.bins } };
  }

  /** Every automatic trace of a group gets the same bins. Manual ones keep theirs. */
  #settle(group: Stated[]): void {
    const automatic = group.filter((member) => member.wantsAutomatic);
    // Manual dates are read in the calendar of the last automatic trace before them.
    let calendar = group[0]!.dimension.axis.calendar;
    const claims = group.map((member) => {
      if (member.wantsAutomatic) calendar = member.dimension.calendar;
      return this.#claimOf(member, calendar);
    });
    const { start, end, size, why } = mergeClaims(claims);
    for (const member of automatic) {
      const bound = (value: number): unknown => writeBound(value, member.dimension);
      member.write({ start: bound(start), end: bound(end), size }, why);
      member.writeFlag();
    }
    for (const member of group) this.#settled.add(member);
  }

  #claimOf(stated: Stated, calendar: string): Claim {
    const { dimension, count } = stated;
    const { trace, cumulative } = dimension.histogram;
    dimension.samples();
    const asStated = (manual: boolean): Claim => ({
      trace: trace.index,
      manual,
      start: this.#read(stated.bins!.start, { ...dimension, calendar }),
      end: this.#read(stated.bins!.end, { ...dimension, calendar }),
      size: stated.bins!.size,
      why: { ...BY_USER, ...stated.why },
    });
    if (!stated.wantsAutomatic) return asStated(true);

    const isSingle = this.#isOverlaidSingleValue(stated);
    if (isSingle) this.#settleSingleValues(stated);
    const claim = isSingle
      ? asStated(false)
      : {
          trace: trace.index,
          manual: false,
          ...binAlone(stated),
          why: whyAutomatic(dimension, count, 1),
        };
    // One more bin lets the running total reach its end. Months cannot be added, and lose the bound.
    if (cumulative && cumulative.currentBin !== 'include') {
      if (cumulative.decreasing) claim.start -= toNumber(claim.size);
      else claim.end += toNumber(claim.size);
    }
    return claim;
  }

  #isOverlaidSingleValue(stated: Stated): boolean {
    if (this.chart.barmode !== 'overlay' || stated.dimension.axis.type === 'category') return false;
    const { min, max } = summarise([stated.dimension]);
    return stated.wantsAutomatic && min === max;
  }

  /** Overlaid traces with one value each get one bin, as fine as the finest of their neighbours. */
  #settleSingleValues(first: Stated): void {
    const neighbours = this.#neighbours(first);
    const later = neighbours.slice(neighbours.indexOf(first) + 1);
    const singles = [first, ...later.filter((other) => this.#isOverlaidSingleValue(other))];
    const isSingle = new Set(singles);
    for (const other of later) if (!isSingle.has(other)) this.#settle([other]);

    const others = neighbours.filter((other) => !isSingle.has(other));
    const borrowed = Math.min(...others.map(({ bins }) => Number(bins!.size)));
    const values = singles.map(
      ({ dimension }) => dimension.unchecked?.[0] ?? summarise([dimension]).min,
    );
    const extent = Math.max(...values) - Math.min(...values) || 1;
    const size = Number.isFinite(borrowed)
      ? borrowed
      : leastGap(Float64Array.from(values), { extent, count: values.length, fromPrevious: true });
    singles.forEach((single, at) => {
      const bins = { start: values[at]! - size / 2, end: values[at]! + size / 2, size };
      single.write(
        { ...writeBins(bins, single.dimension) },
        whyBorrowed(Number.isFinite(borrowed)),
      );
      this.#settled.add(single);
    });
  }

  /** 2D histograms never share bins. Contours get an empty bin on each side, so that they close. */
  #settle2d(stated: Stated): void {
    if (!stated.wantsAutomatic) return;
    const { dimension, count } = stated;
    const { span, ...bins } = binAlone(stated);
    if (dimension.histogram.trace.type === 'histogram2dcontour') {
      const ruler = new Ruler(bins.size, dimension.calendar, this.arithmetic.add);
      [bins.start, bins.end] = [ruler.step(bins.start, -1), ruler.step(bins.end)];
    }
    stated.write(
      { ...writeBins(bins, dimension), _dataSpan: span },
      whyAutomatic(dimension, count, 1),
    );
    stated.writeFlag();
  }

  /**
   * On a category axis, a number that names a category stands for it, and a missing bound reads as
   * the middle of the range, stated or default.
   */
  #read(value: unknown, dimension: Dimension): number {
    const { axis, letter } = dimension;
    const named = axis.type === 'category' ? axis.categories.indexOf(value) : undefined;
    const bound = named ?? readBound(value, dimension);
    if (axis.type !== 'category' || !Number.isNaN(bound)) return bound;
    const range = axisSetting(this.chart.figure, axis.id, 'range').find(Array.isArray);
    const middle = (toNumber(range?.[0]) + toNumber(range?.[1])) / 2;
    return Number.isNaN(middle) ? { x: 2.5, y: 1.5 }[letter] : middle;
  }

  #neighbours({ dimension }: Stated): Stated[] {
    return neighboursOf(dimension, this.chart).map((neighbour) => this.#of(neighbour));
  }

  #of(dimension: Dimension): Stated {
    return cached(this.#stated, dimension, () => new Stated(dimension));
  }
}

/** A size that was taken from a later trace has not been checked. */
function usableSize(size: unknown): Size {
  if (isNumeric(size)) return toNumber(size);
  if (typeof size === 'string' && size[0] === 'M') return size as Size;
  throw new DrawingError(`${String(size)} is not a bin size`);
}
