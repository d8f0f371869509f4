// The principles by which plotly.js bins since 1.42, without the faults that it shipped with.
// The numbers are those in docs/binning.md.
import { cached } from '../../../figure/collections.js';
import type { Attributes, Figure } from '../../../figure/types.js';
import { LATEST } from '../../../figure/version.js';
import { hasCategories } from '../../axis/resolved.js';
import { automaticBins, type Arithmetic, type BinRequest } from '../automatic.js';
import { indicesOf, is2d, neighboursOf } from '../chart.js';
import { bin, type Binner, type Binning } from '../draw.js';
import { addDecimals, EDGE_SLACK, Ruler } from '../edges.js';
import { leastGap } from '../gaps.js';
import { summarise } from '../summary.js';
import type { DecidedBins, Decision, Dimension, DrawOptions, Size } from '../types.js';
import { writeBins } from '../values.js';
import { BY_USER, whyAutomatic, whyBorrowed } from '../why.js';
import { Explicit } from './explicit.js';
import { bingroupOf, groupsOf, type Group } from './groups.js';

export type { Group };

/** The size that all single values among some overlaid traces get. */
interface Loan {
  size: number;
  isBorrowed: boolean;
}

export function binReference(figure: Figure, options: DrawOptions = {}): Binning {
  return bin(figure, (copy) => new Reference(copy, LATEST['4']), options);
}

export class Reference extends Explicit implements Binner {
  #groups: Map<Dimension, Group> | undefined;
  readonly #automatic = new Map<Group, DecidedBins>();
  readonly #loans = new Map<Dimension[], Loan>();

  get arithmetic(): Arithmetic {
    return {
      add: addDecimals,
      below: (min, max) => min - (max - min) * 0.0001,
      clearance: EDGE_SLACK,
    };
  }

  decide(dimension: Dimension): Decision {
    const { histogram, letter } = dimension;
    const decision = this.foresee(dimension);
    // Principle 8: `autobinx: false` removes itself and freezes the bins as drawn.
    if (histogram.trace.own[`autobin${letter}`] === false) {
      delete histogram.trace.own[`autobin${letter}`];
      histogram.trace.own[`${letter}bins`] = { ...decision.resolved };
    }
    return decision;
  }

  foresee(dimension: Dimension): Decision {
    const bins = this.binsOf(dimension);
    const group = indicesOf(this.groupOf(dimension));
    return { dimension, group, bins, resolved: this.resolve(dimension, bins) };
  }

  /** Principle 1: `start`, `end` and `size` are each explicit or automatic on their own. */
  binsOf(dimension: Dimension): DecidedBins {
    const group = this.groupOf(dimension);
    const automatic = cached(this.#automatic, group, () => this.automatic(group));
    const [start, whyStart] = this.startOf(dimension, automatic);
    const [end, whyEnd] = this.endOf(dimension, automatic);
    const why = { ...automatic.why, start: whyStart, end: whyEnd };
    return { start, end, size: automatic.size, why };
  }

  /** Principle 7: explicit and automatic values meet only in the resolved trace. */
  resolve(dimension: Dimension, bins: DecidedBins): Attributes {
    return { ...writeBins(bins, dimension) };
  }

  /** Principle 4: the first explicit start fixes the grid, and later ones move down onto it. */
  startOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
    const group = this.groupOf(dimension);
    const leader = this.firstWith('start', group);
    const anchor = leader ? this.bound(leader, 'start') : NaN;
    const own = this.bound(dimension, 'start');
    if (own === anchor) return [own, BY_USER.start];
    if (Number.isNaN(anchor) && Number.isNaN(own)) return [automatic.start, automatic.why.start];

    const ruler = this.ruler(dimension, automatic.size);
    const floor = (value: number): number =>
      ruler.floor(value, Number.isNaN(anchor) ? automatic.start : anchor);
    const grid = `the bins of data[${leader!.histogram.trace.index}]`;
    if (!Number.isNaN(own))
      return [floor(own), `${BY_USER.start}, and moved down to line up with ${grid}`];
    // Principle 6: another trace's start excludes none of this trace's samples.
    const lowest = floor(summarise(group).min);
    const start = this.needsExtraBin(group, 'start') ? ruler.step(lowest, -1) : lowest;
    return [start, `automatic: below the samples, lined up with ${grid}`];
  }

  /** Principles 4 and 6: an explicit end concerns its own trace and no other. */
  endOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
    const own = this.bound(dimension, 'end');
    return Number.isNaN(own) ? [automatic.end, automatic.why.end] : [own, BY_USER.end];
  }

  /** Principle 3: the bins of all the group's samples together, at its first explicit size if any. */
  automatic(group: Group): DecidedBins {
    const bins = this.isSingleValue(group) ? this.aroundSingleValue(group) : this.pooled(group);
    const ruler = this.ruler(group[0]!, bins.size);
    // Contours get an empty bin on each side, so that they close.
    if (group.some(({ histogram }) => histogram.trace.type === 'histogram2dcontour')) {
      if (this.explicitSize(group) === undefined) bins.start = ruler.step(bins.start, -1);
      bins.end = ruler.step(bins.end);
    }
    if (this.needsExtraBin(group, 'start')) bins.start = ruler.step(bins.start, -1);
    if (this.needsExtraBin(group, 'end')) bins.end = ruler.step(bins.end);
    return bins;
  }

  pooled(group: Group): DecidedBins {
    const request = this.request(group);
    const why = whyAutomatic(group[0]!, request.count, group.length);
    if (request.size !== undefined) {
      why.size = `set on data[${this.firstWith('size', group)!.histogram.trace.index}]`;
    }
    return { ...automaticBins(request), why };
  }

  request(group: Group): BinRequest {
    const summary = summarise(group);
    const scan = {
      extent: summary.max - summary.min || 1,
      count: summary.count,
      fromPrevious: false,
    };
    return {
      summary,
      axis: group[0]!.axis,
      calendar: group[0]!.calendar,
      arithmetic: this.arithmetic,
      leastGap: (enough) => leastGap(summary.values, scan, enough),
      is2d: group.some(({ histogram }) => is2d(histogram)),
      size: this.explicitSize(group),
      // Principle 5: `nbinsx` counts only where no trace of the group has a size.
      count: this.firstWith('size', group) ? 0 : this.explicitCount(group),
    };
  }

  /** A running total that leaves out some of the current bin needs one more to reach its end. */
  needsExtraBin(group: Group, side: 'start' | 'end'): boolean {
    return group.some(({ histogram: { cumulative } }) => {
      return (
        cumulative &&
        cumulative.currentBin !== 'include' &&
        cumulative.decreasing === (side === 'start')
      );
    });
  }

  /** An overlaid trace whose samples are all equal has no spread to take a size from. */
  isSingleValue(group: Group): boolean {
    const first = group[0]!;
    if (this.chart.barmode !== 'overlay' || is2d(first.histogram) || hasCategories(first.axis))
      return false;
    const { min, max } = summarise(group);
    return min === max && this.mayBorrowSize(group);
  }

  mayBorrowSize(group: Group): boolean {
    return !bingroupOf(group[0]!) && this.explicitSize(group) === undefined;
  }

  /** It gets one bin: the finest of the traces it overlays, else the distance between such traces. */
  aroundSingleValue([single]: Group): DecidedBins {
    const neighbours = neighboursOf(single!, this.chart);
    const { size, isBorrowed } = cached(this.#loans, neighbours, () => this.#loanAmong(neighbours));
    const value = this.singleValueOf(single!);
    return { start: value - size / 2, end: value + size / 2, size, why: whyBorrowed(isBorrowed) };
  }

  #loanAmong(neighbours: Dimension[]): Loan {
    const groups = neighbours.map((neighbour) => this.groupOf(neighbour));
    const others = [...new Set(groups)].filter((group) => !this.isSingleValue(group));
    const borrowed = Math.min(...others.map((group) => Number(this.pooled(group).size)));
    if (Number.isFinite(borrowed)) return { size: borrowed, isBorrowed: true };
    const singles = groups.filter((group) => this.isSingleValue(group));
    const values = Float64Array.from(singles, ([one]) => this.singleValueOf(one!));
    const scan = {
      extent: Math.max(...values) - Math.min(...values) || 1,
      count: values.length,
      fromPrevious: false,
    };
    return { size: leastGap(values, scan), isBorrowed: false };
  }

  singleValueOf(dimension: Dimension): number {
    return summarise([dimension]).min;
  }

  /** Principle 2: `legendonly` traces count, so a click on the legend leaves the bins as they are. */
  members(): Dimension[] {
    return this.chart.histograms.flatMap(({ visible, dimensions }) => (visible ? dimensions : []));
  }

  groupOf(dimension: Dimension): Group {
    this.#groups ??= groupsOf(this.members(), this.chart);
    return this.#groups.get(dimension)!;
  }

  ruler({ calendar }: Dimension, size: Size): Ruler {
    return new Ruler(size, calendar, this.arithmetic.add);
  }
}
