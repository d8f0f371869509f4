// Faults in reading a trace's settings and samples, and in arithmetic.
import { hasCategories } from '../../axis/resolved.js';
import type { Arithmetic, BinRequest } from '../automatic.js';
import { decimalAdder } from '../edges.js';
import { leastGapAmongNaN } from '../gaps.js';
import type { Group } from '../reference/groups.js';
import { summarise } from '../summary.js';
import { throwOnLevelless, throwOnUnsortable } from '../throws.js';
import { DrawingError, type Dimension } from '../types.js';
import { histograms, type BinFault } from './release.js';

const templateIgnored: BinFault = {
  name: 'template-bins-ignored',
  since: '1.42',
  description:
    'xbins in a template has no effect, and nbinsx there counts only for the first trace of a group.',
  figure: histograms([{ x: [1, 2, 3, 9] }], {
    template: { data: { histogram: [{ xbins: { size: 1 } }] } },
  }),
  patch: (Base) =>
    class extends Base {
      override offered(dimension: Dimension, path: string): unknown[] {
        return super.offered(dimension, path).slice(0, 1);
      }
    },
};

const maximumRoundedOut: BinFault = {
  name: 'maximum-rounded-out',
  since: '1.42',
  description:
    'A greatest sample on a bin edge is lost when rounding puts the automatic end on that edge.',
  figure: histograms([{ x: [0.05, 0.15, 0.3], xbins: { size: 0.1 } }]),
  patch: (Base) =>
    class extends Base {
      override get arithmetic(): Arithmetic {
        return { ...super.arithmetic, clearance: 0 };
      }
    },
};

const edgesCut: BinFault = {
  name: 'edges-cut-to-12-digits',
  since: '1.55',
  description:
    'Bin edges with many digits are cut to 12, which moves bars that are narrow for their place on the axis.',
  figure: histograms([{ x: [1e10 + 0.4], xbins: { start: 1e10 + 0.1, size: 0.07 } }]),
  patch: (Base) =>
    class extends Base {
      override get arithmetic(): Arithmetic {
        return { ...super.arithmetic, add: decimalAdder(Infinity) };
      }
    },
};

/** The samples as plotly.js pools them: in a typed array if all are of one kind, else in a list. */
function pooledUnchecked(group: Group): Float64Array | (number | undefined)[] {
  const kinds = new Set(group.map(({ unchecked }) => unchecked?.[Symbol.toStringTag]));
  const values = group.flatMap(({ unchecked, samples }): (number | undefined)[] =>
    unchecked
      ? [...unchecked]
      : Array.from(samples(), (value) => (Number.isNaN(value) ? undefined : value)),
  );
  return kinds.size === 1 ? Float64Array.from(values as number[]) : values;
}

const typedGaps: BinFault = {
  name: 'typed-array-gaps-misread',
  since: '1.42',
  description:
    'NaN in a typed array upsets the sort that finds the least distance between samples, and can be taken for the one value of an overlaid trace.',
  figure: histograms([
    { x: Float64Array.of(0, 0, 0, 0, 10, 10, 10, 10, 10, 10, 10, 0, 0, 0, 0, 0, NaN) },
  ]),
  patch: (Base) =>
    class extends Base {
      override request(group: Group): BinRequest {
        const request = super.request(group);
        const hasNaN = (one: Dimension): boolean =>
          summarise([one]).count < (one.unchecked?.length ?? 0);
        if (!group.some(hasNaN)) return request;
        return { ...request, leastGap: () => leastGapAmongNaN(pooledUnchecked(group), false) };
      }

      override singleValueOf(dimension: Dimension): number {
        return dimension.unchecked?.[0] ?? super.singleValueOf(dimension);
      }
    },
};

const noSamplesThrows: BinFault = {
  name: 'nbins-without-samples-throws',
  since: '1.42',
  description: 'A group with nbinsx whose samples are all gaps makes drawing throw.',
  figure: histograms([{ x: [null], nbinsx: 5 }]),
  patch: (Base) =>
    class extends Base {
      override request(group: Group): BinRequest {
        const request = super.request(group);
        if (!request.count || request.summary.count > 0 || hasCategories(request.axis))
          return request;
        throw new DrawingError('nbins is set and there are no samples');
      }
    },
};

const unsortableThrows: BinFault = {
  name: 'sorted-categories-throw',
  since: '1.42',
  description:
    'An axis whose categoryorder sorts by name or by value makes drawing throw if a trace on it has visible: false.',
  figure: histograms([{ x: ['oak'], visible: false }, { x: ['elm', 'ash'] }], {
    xaxis: { categoryorder: 'category ascending' },
  }),
  patch: (Base) =>
    class extends Base {
      checkChart(): void {
        throwOnUnsortable(this.chart);
      }
    },
};

const levellessThrows: BinFault = {
  name: 'empty-normalised-contours-throw',
  since: '1.42',
  description:
    'A histogram2dcontour whose histnorm divides by a total of zero makes drawing throw.',
  figure: histograms([
    {
      type: 'histogram2dcontour',
      x: [1, 2],
      y: [1, 2],
      xbins: { start: 5, end: 9, size: 1 },
      histnorm: 'percent',
    },
  ]),
  patch: (Base) =>
    class extends Base {
      checkGrid = throwOnLevelless;
    },
};

export const INPUT_FAULTS = [
  unsortableThrows,
  levellessThrows,
  templateIgnored,
  maximumRoundedOut,
  edgesCut,
  typedGaps,
  noSamplesThrows,
];
