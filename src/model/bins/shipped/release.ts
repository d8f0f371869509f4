import type { Attributes, Figure, Layout, Trace } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import type { Fault } from '../../fault.js';
import { keyOf } from '../chart.js';
import { Reference, type Group } from '../reference/reference.js';
import type { Decision, Dimension } from '../types.js';
import { writeBins } from '../values.js';

/** The reference, and what a release remembers from one drawing to the next. Faults extend it. */
export class ShippedBinner extends Reference {
  readonly #previous: Map<string, Decision>;

  constructor(
    figure: Figure,
    version: Version,
    previous: readonly Decision[] = [],
    private readonly borrows = true,
  ) {
    super(figure, version);
    this.#previous = new Map(previous.map((one) => [keyOf(one.dimension), one]));
  }

  override isSingleValue(group: Group): boolean {
    return this.borrows && super.isSingleValue(group);
  }

  override foresee(dimension: Dimension): Decision {
    const decision = super.foresee(dimension);
    return { ...decision, remembered: this.automaticParts(dimension, decision.bins) };
  }

  /** The values that no trace of the group states. A release keeps them on its first trace. */
  automaticParts(dimension: Dimension, bins: Decision['bins']): Attributes {
    const group = this.groupOf(dimension);
    if (group[0] !== dimension) return {};
    const written = writeBins(bins, dimension);
    const automatic: Attributes = {};
    for (const part of ['start', 'end', 'size'] as const) {
      if (written[part] !== undefined && !this.firstWith(part, group))
        automatic[part] = written[part];
    }
    return automatic;
  }

  /** What the previous drawing left on this trace. */
  remembered(dimension: Dimension): Attributes {
    return this.#previous.get(keyOf(dimension))?.remembered ?? {};
  }

  /** Whether the group's bins are worked out during this trace's turn. */
  isFirstDrawn(dimension: Dimension): boolean {
    const turnOf = ({ histogram }: Dimension): number =>
      histogram.visible === true ? histogram.trace.index : Infinity;
    return this.groupOf(dimension).every((member) => turnOf(member) >= turnOf(dimension));
  }
}

/** A fault by which releases depart from the reference. */
export interface BinFault extends Fault {
  name: string;
  since: string;
  description: string;
  /** A small figure that the fault makes draw, or leave in `gd.data`, something else. */
  figure: Figure;
  patch(Base: typeof ShippedBinner): typeof ShippedBinner;
}

export const STACK = { barmode: 'stack' };

export function histograms(traces: Trace[], layout: Layout = {}): Figure {
  return { data: traces.map((trace) => ({ type: 'histogram', ...trace })), layout };
}
