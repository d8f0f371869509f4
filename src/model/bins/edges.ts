import { addMonths, DAY } from '../axis/dates.js';
import type { Bins, Size } from './types.js';

export const AVERAGE_MONTH = (365.25 * DAY) / 12;

/** plotly.js stops making bins here, and drops the samples beyond. */
export const MOST_BINS = 1e6;

/** A sample this close below an edge, as a share of a bin, counts as on it. */
export const EDGE_SLACK = 1e-9;

const MOST_HOPS = 10;
const NOISY_LENGTH = 17;
const TIDY_DIGITS = 12;

/** How a release adds a numeric size to an edge. */
export type Add = (edge: number, size: number) => number;

/** Walks along the edges of bins of one size. */
export class Ruler {
  constructor(
    readonly size: Size,
    readonly calendar: string,
    readonly add: Add,
  ) {}

  /** The edge `count` bins further on, or back if it is negative. */
  step(edge: number, count = 1): number {
    if (typeof this.size === 'number') return this.add(edge, count * this.size);
    return addMonths(edge, count * monthsIn(this.size), this.calendar);
  }

  /** The first edge at or above a value, on the grid that passes through `anchor`. */
  ceiling(value: number, anchor: number): number {
    if (typeof this.size !== 'number') return this.#hopTo(value, anchor, MOST_HOPS);
    return anchor + this.size * Math.ceil((value - anchor) / this.size);
  }

  /** The end of the bin that holds a value. It depends on the way there, as months differ in length. */
  #hopTo(value: number, from: number, hopsLeft: number): number {
    if (hopsLeft === 0) return from;
    const binsAway = (value - from) / (this.step(from) - from);
    return binsAway >= 0 && binsAway <= 1
      ? this.step(from)
      : this.#hopTo(value, this.step(from, Math.floor(binsAway)), hopsLeft - 1);
  }

  /** The last edge at or below a value. */
  floor(value: number, anchor: number): number {
    // The margin keeps a value that rounding has put just above an edge on that edge.
    const edge = this.ceiling(value - (this.step(value) - value) * 1e-4, anchor);
    return edge > value ? this.step(edge, -1) : edge;
  }

  /** Every edge from `start` until one reaches `end`. */
  edges({ start, end }: Bins): Float64Array {
    const limit = end + (start - this.step(start)) / 1e6;
    const edges = [start];
    for (let edge = start; edge < limit && edges.length <= MOST_BINS;) {
      const next = this.step(edge);
      edges.push(next);
      if (next <= edge) break;
      edge = next;
    }
    return Float64Array.from(edges);
  }
}

export function monthsIn(size: string): number {
  return Number(size.slice(1));
}

/** The size in axis coordinates, with months at their average length. */
export function widthOf(size: Size): number {
  return typeof size === 'number' ? size : monthsIn(size) * AVERAGE_MONTH;
}

/** About how many bins there are, without making them. */
export function countBins({ start, end, size }: Bins): number {
  return Math.max(0, Math.ceil((end - start) / widthOf(size) - 1e-6) || 0);
}

/** Adds so that 0.1 + 0.2 is 0.3, but never moves an edge by over a millionth of a bin for that. */
export const addDecimals = decimalAdder(1e-6);

/** An addition that removes rounding noise where that moves the sum by at most `leeway` bins. */
export function decimalAdder(leeway: number): Add {
  return (edge, size) => {
    const binsPerUnit = 1 / Math.abs(size);
    const sum = addInUnits(Math.max(1, binsPerUnit), edge, size);
    const tidy = isNoisy(sum, edge, size) ? Number(sum.toPrecision(TIDY_DIGITS)) : sum;
    const moved = Math.abs(tidy - sum) * binsPerUnit;
    return moved <= leeway && Math.abs(tidy) < 10 ** TIDY_DIGITS ? tidy : sum;
  };
}

function addInUnits(scale: number, a: number, b: number): number {
  return (a * scale + b * scale) / scale;
}

/** Whether a sum is too long to write for its terms to account for it. */
function isNoisy(sum: number, a: number, b: number): boolean {
  return !Number.isInteger(sum) && `${sum}`.length >= Math.max(NOISY_LENGTH, `${a}${b}`.length);
}
