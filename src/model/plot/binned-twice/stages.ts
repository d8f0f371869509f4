// A figure's histograms while some of them have had their transforms applied and others have not.
import { visibilityOf } from '../../axis/settings.js';
import { is2d } from '../../bins/chart.js';
import type { Binning } from '../../bins/draw.js';
import { binRelease } from '../../bins/models.js';
import type { ShippedOptions } from '../../bins/shipped/shipped.js';
import type { Decision } from '../../bins/types.js';
import type { Trace } from '../../../figure/types.js';
import type { Version } from '../../../figure/version.js';
import type { Flattened } from '../../transforms/flatten/flatten.js';
import type { Part } from '../../transforms/part.js';

/** The decisions for 1D histograms, `legendonly` ones too, by their index among the plain traces. */
export type Stage = Map<number, Decision>;

export class Stages {
  /** For each transformed histogram, its group before any filter, aggregate or sort. */
  readonly #uncut = new Map<number, Part>();

  constructor(
    readonly flat: Flattened,
    readonly version: Version,
    private readonly faults: ShippedOptions['faults'],
  ) {
    const { families } = flat.expansion;
    let first = 0;
    flat.origins.forEach(({ input, part }, index) => {
      if (flat.origins[index - 1]?.input !== input) first = index;
      const { parent, groups } = families[input]!;
      const group = groups[index - first];
      const isShown = visibilityOf(parent) !== false && flat.figure.data[index]!.visible !== false;
      if (isShown && part?.type === 'histogram' && group?.type === 'histogram')
        this.#uncut.set(index, group);
    });
  }

  get transformed(): number[] {
    return [...this.#uncut.keys()];
  }

  isTransformed(index: number): boolean {
    return this.#uncut.has(index);
  }

  isCut(index: number): boolean {
    return this.isTransformed(index) && this.#uncut.get(index) !== this.flat.origins[index]!.part;
  }

  isEmptied(index: number): boolean {
    return this.flat.origins[index]!.part?.length === 0;
  }

  /** With the transforms applied where `isApplied` says so. */
  at(isApplied: (index: number) => boolean, borrows = true): Stage {
    const data = this.flat.figure.data.map((plain, index) => {
      const part = isApplied(index) ? this.flat.origins[index]!.part : this.#uncut.get(index);
      return part && this.isTransformed(index)
        ? this.#traceOf(part, index, !borrows || !isApplied(index))
        : plain;
    });
    return stageOf(
      binRelease({ ...this.flat.figure, data }, this.version, { faults: this.faults, borrows }),
    );
  }

  /** To keep its say in the bins, an emptied histogram needs a gap, though that counts as a row. */
  #traceOf(part: Part, index: number, isAlone: boolean): Trace {
    const trace = part.toTrace();
    if (part.length > 0) return trace;
    const hasSay = ['xbins', 'ybins', 'nbinsx', 'nbinsy'].some((key) => trace[key]);
    if (!hasSay && !isAlone) return { ...trace, type: 'bar' };
    if (isAlone) for (const count of ['nbinsx', 'nbinsy']) delete trace[count];
    const { x, y } = this.#uncut.get(index)!.toTrace();
    return { ...trace, x: x && [null], y: y && [null] };
  }
}

function stageOf({ decisions, undrawn }: Binning): Stage {
  return new Map(
    [...decisions, ...undrawn()]
      .filter(({ dimension }) => !is2d(dimension.histogram))
      .map((decision) => [decision.dimension.histogram.trace.index, decision] as const)
      .sort(([a], [b]) => a - b),
  );
}
