// Overlaid histograms that bin alone. One with a single value borrows a size from the others, and
// writes its bin into the input trace, which all the groups of that trace read their bounds from.
import { hasCategories } from '../../axis/resolved.js';
import { addDecimals, Ruler } from '../../bins/edges.js';
import { leastGap } from '../../bins/gaps.js';
import { summarise } from '../../bins/summary.js';
import { DrawingError, type Bins, type Decision } from '../../bins/types.js';
import { writeBins } from '../../bins/values.js';
import { atLeast } from '../../../figure/version.js';
import type { Stage, Stages } from './stages.js';
import type { Rounds } from './types.js';

/** The traces of one subplot and orientation, through both rounds. */
export class Overlaid {
  readonly #latest = new Map<number, Bins>();
  /** Those that a neighbour has binned ahead of their turn. */
  readonly #ready = new Set<number>();
  /** For each input trace, the plain trace whose bins it holds, as they change. */
  readonly #holds = new Map<number, number>();

  constructor(
    private readonly members: number[],
    private readonly stages: Stages,
    /** The bins that a trace would get by itself, at this moment. */
    private readonly alone: (index: number) => Decision,
  ) {}

  /** Gives a trace its turn. */
  bin(index: number): Bins {
    if (!this.#ready.delete(index)) {
      if (this.#borrows(index)) this.#borrow(index);
      else this.#latest.set(index, this.alone(index).bins);
    }
    const bins = this.#latest.get(index)!;
    const held = this.#heldFor(index);
    if (!held || Number.isNaN(held.start)) return bins;
    const ruler = new Ruler(bins.size, this.alone(index).dimension.calendar, addDecimals);
    const start = held.start === bins.start ? bins.start : ruler.floor(held.start, bins.start);
    return { start, end: held.end, size: bins.size };
  }

  report({ causes, writtenBack }: Rounds, uncut: Stage): void {
    for (const index of this.members) {
      const [{ dimension }, held] = [uncut.get(index)!, this.#heldFor(index)];
      const bins = held && writeBins(held, dimension);
      writtenBack.set(this.#inputOf(index), { letter: dimension.letter, bins });
      if (held && this.stages.isTransformed(index)) causes.set(index, 'written-back');
    }
  }

  #heldFor(index: number): Bins | undefined {
    return this.#latest.get(this.#holds.get(this.#inputOf(index)) ?? -1);
  }

  #inputOf(index: number): number {
    return this.stages.flat.origins[index]!.input;
  }

  #borrows(index: number): boolean {
    const { dimension } = this.alone(index);
    const { min, max } = summarise([dimension]);
    const hasNoSpread = min === max || (this.#latest.has(index) && this.stages.isEmptied(index));
    if (!hasNoSpread || hasCategories(dimension.axis)) return false;
    const { own } = dimension.histogram.trace;
    const hasBins = dimension.letter === 'x' && (this.#latest.has(index) || Boolean(own.xbins));
    return !hasBins || !atLeast(this.stages.version, '2.26.1');
  }

  /** This trace and the later ones with a single value each get one bin, centred on that value. */
  #borrow(first: number): void {
    const later = this.members.filter((index) => index > first);
    const borrowers = [
      first,
      ...later.filter((one) => !this.#ready.has(one) && this.#borrows(one)),
    ];
    const values = new Map(
      borrowers.map((index) => [index, summarise([this.alone(index).dimension]).min]),
    );
    const lent = this.members
      .filter((index) => !values.has(index))
      .map((index) => (index < first ? this.#sizeSoFar(index) : Number(this.bin(index).size)));
    const size = borrowedSize(lent, [...values.values()]);
    for (const [index, value] of values) {
      this.#latest.set(index, { start: value - size / 2, end: value + size / 2, size });
      this.#holds.set(this.#inputOf(index), index);
    }
    for (const index of later) this.#ready.add(index);
  }

  /** In the first round, a trace without transforms has not been binned yet. */
  #sizeSoFar(index: number): number {
    const { histogram, letter } = this.alone(index).dimension;
    const bins = this.#latest.get(index) ?? histogram.trace.own[`${letter}bins`];
    if (!bins) throw new DrawingError(`Trace ${index} has no bins to lend yet`);
    return Number((bins as Partial<Bins>).size);
  }
}

/** The least size that is lent, or else the least gap between the single values. */
function borrowedSize(lent: number[], values: number[]): number {
  const least = lent.reduce((a, b) => Math.min(a, b), Infinity);
  if (Number.isFinite(least)) return least;
  const known = Float64Array.from(values.filter((value) => !Number.isNaN(value))).sort();
  const extent = known.at(-1)! - known[0]! || 1;
  return leastGap(known, { extent, count: known.length, fromPrevious: false });
}
