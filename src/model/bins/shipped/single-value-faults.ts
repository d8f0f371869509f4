// Faults around an overlaid trace whose samples are all equal.
import { neighboursOf } from '../chart.js';
import { bingroupOf, type Group } from '../reference/groups.js';
import type { DecidedBins, Decision, Dimension } from '../types.js';
import { writeBins } from '../values.js';
import { histograms, type BinFault } from './release.js';

const OVERLAY = { barmode: 'overlay' };
const EXCLUDE = { enabled: true, currentbin: 'exclude' };

const writtenBack: BinFault = {
  name: 'single-value-written-back',
  since: '1.42',
  description:
    'The bins of an overlaid trace with one value are written into gd.data, so its bars vanish when its data changes.',
  figure: histograms([{ x: [5, 5] }, { x: [1, 2, 3, 9] }], OVERLAY),
  patch: (Base) =>
    class extends Base {
      override decide(dimension: Dimension): Decision {
        const decision = super.decide(dimension);
        if (this.isSingleValue(this.groupOf(dimension)) && this.isFirstDrawn(dimension)) {
          dimension.histogram.trace.own[`${dimension.letter}bins`] = writeBins(
            decision.bins,
            dimension,
          );
        }
        return decision;
      }
    },
};

const boundsLost: BinFault = {
  name: 'single-value-bounds-lost',
  since: '1.42',
  description:
    'An overlaid trace with one value that borrows its size loses its explicit start and end.',
  figure: histograms([{ y: [610], ybins: { start: 0, end: 1000 } }, { y: [1, 200, 900] }], OVERLAY),
  patch: (Base) =>
    class extends Base {
      override binsOf(dimension: Dimension): DecidedBins {
        const group = this.groupOf(dimension);
        const isLost = this.isSingleValue(group) && this.isFirstDrawn(dimension);
        return isLost ? this.automatic(group) : super.binsOf(dimension);
      }
    },
};

const noExtraBin: BinFault = {
  name: 'single-value-no-extra-bin',
  since: '1.42',
  description:
    "Of several overlaid traces with one value each, only the first gets the extra bin that cumulative.currentbin 'exclude' and 'half' need.",
  figure: histograms(
    [
      { x: [1], cumulative: EXCLUDE },
      { x: [3], cumulative: EXCLUDE },
    ],
    OVERLAY,
  ),
  patch: (Base) =>
    class extends Base {
      override needsExtraBin(group: Group, side: 'start' | 'end'): boolean {
        if (!super.needsExtraBin(group, side)) return false;
        if (!this.isSingleValue(group)) return true;
        const first = neighboursOf(group[0]!, this.chart).find((other) =>
          this.isSingleValue(this.groupOf(other)),
        );
        return first !== undefined && this.groupOf(first) === group;
      }
    },
};

const sizeLost: BinFault = {
  name: 'single-value-size-lost',
  since: '1.42',
  until: '2.26.1',
  description:
    'An overlaid trace with one value borrows a size even if it has its own or is in a bingroup.',
  figure: histograms([{ x: [610], xbins: { size: 50 } }, { x: [1, 200, 900] }], OVERLAY),
  patch: (Base) =>
    class extends Base {
      override mayBorrowSize(): boolean {
        return true;
      }
    },
};

const horizontalSizeLost: BinFault = {
  name: 'horizontal-single-value-size-lost',
  since: '2.26.1',
  until: '4',
  description: 'A horizontal overlaid trace with one value borrows a size even if it has its own.',
  figure: histograms([{ y: [610], ybins: { size: 50 } }, { y: [1, 200, 900] }], OVERLAY),
  patch: (Base) =>
    class extends Base {
      override mayBorrowSize(group: Group): boolean {
        return group[0]!.letter === 'y' ? !bingroupOf(group[0]!) : super.mayBorrowSize(group);
      }
    },
};

const sizeNotBorrowed: BinFault = {
  name: 'single-value-size-not-borrowed',
  since: '2.26.1',
  until: '4',
  description:
    'A vertical overlaid trace with one value does not borrow a size if it has a start or an end, or had automatic bins in the previous drawing.',
  figure: histograms([{ x: [610], xbins: { start: 0, end: 1000 } }, { x: [1, 200, 900] }], OVERLAY),
  patch: (Base) =>
    class extends Base {
      override mayBorrowSize(group: Group): boolean {
        const hasBins =
          (['start', 'end', 'size'] as const).some((part) => this.firstWith(part, group)) ||
          Object.values(this.remembered(group[0]!)).some(Boolean);
        return !(group[0]!.letter === 'x' && hasBins) && super.mayBorrowSize(group);
      }
    },
};

export const SINGLE_VALUE_FAULTS = [
  writtenBack,
  boundsLost,
  noExtraBin,
  sizeLost,
  horizontalSizeLost,
  sizeNotBorrowed,
];
