import { addMonths, DAY } from '../axis/dates.js';
import type { Bins, Size } from './types.js';

export const AVERAGE_MONTH = (365.25 * DAY) / 12;

/** plotly.js stops making bins here, and drops the samples beyond. */
export const MOST_BINS = 1e6;

/** A sample this close below an edge, as a share of a bin, counts as on it. */
export const EDGE_SLACK = 1e-9;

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
    const { size } = this;
    if (typeof size === 'number') return Math.ceil((value - anchor) / size) * size + anchor;
    // Months differ in length, so each jump is an estimate and the next one corrects it.
    let edge = anchor;
    for (let jumps = 0; jumps < 10; jumps++) {
      const next = this.step(edge);
      if (edge <= value && value <= next) return next;
      const away = (value - (edge + next) / 2) / (next - edge);
      edge = this.step(edge, Math.round(away) || Math.sign(away));
    }
    return edge;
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

/**
 * Adds so that decimals stay short, as plotly.js does since 1.55: 0.1 + 0.2 is 0.3. A sum whose
 * digits outnumber those of its terms is cut to 12 digits, if that moves it by at most `leeway` bins.
 */
export function addDecimals(edge: number, size: number, leeway = 1e-6): number {
  const perUnit = 1 / Math.abs(size);
  const sum = perUnit > 1 ? (edge * perUnit + size * perUnit) / perUnit : edge + size;
  if (Number.isInteger(sum) && Math.abs(sum) < 1e15) return sum;
  const digits = `${sum}`.length;
  if (digits <= 16 || digits < `${edge}${size}`.length) return sum;
  const short = Number(sum.toPrecision(12));
  return Math.abs(short) < 1e12 && Math.abs(short - sum) * perUnit <= leeway ? short : sum;
}
