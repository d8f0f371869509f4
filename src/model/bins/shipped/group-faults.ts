// Faults in which one trace of a group disturbs another.
import { cached } from '../../../figure/collections.js';
import { visibilityOf } from '../../axis/settings.js';
import { is2d } from '../chart.js';
import type { Group } from '../reference/groups.js';
import { summarise } from '../summary.js';
import type { DecidedBins, Dimension, Histogram } from '../types.js';
import { histograms, STACK, type BinFault } from './release.js';

const siblingEnd: BinFault = {
  name: 'sibling-end-drops-maximum',
  since: '1.42',
  description:
    'When another trace of the group has an explicit end, a trace without one ends at its own greatest sample, which is lost if it lies on a bin edge.',
  figure: histograms(
    [{ x: [1, 2, 3, 6], xbins: { start: 0, end: 20, size: 2 } }, { x: [1, 3, 5, 10] }],
    STACK,
  ),
  patch: (Base) =>
    class extends Base {
      override endOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
        const hasOwn = !Number.isNaN(this.bound(dimension, 'end'));
        if (hasOwn || !this.firstWith('end', this.groupOf(dimension)))
          return super.endOf(dimension, automatic);
        return [
          summarise([dimension]).max,
          'its greatest sample, as its group has an explicit end',
        ];
      }
    },
};

const siblingStart: BinFault = {
  name: 'sibling-start-trims-bins',
  since: '1.42',
  description:
    'When another trace of the group has an explicit start, a trace without one starts at its own least sample, which shortens a decreasing running total or a 2D grid.',
  figure: histograms(
    [
      { x: [1, 2], xbins: { start: 0, size: 2 } },
      { x: [5, 7], cumulative: { enabled: true, direction: 'decreasing' } },
    ],
    STACK,
  ),
  patch: (Base) =>
    class extends Base {
      override startOf(dimension: Dimension, automatic: DecidedBins): [number, string] {
        const leader = this.firstWith('start', this.groupOf(dimension));
        if (!leader || !Number.isNaN(this.bound(dimension, 'start')))
          return super.startOf(dimension, automatic);
        const stated = this.bound(leader, 'start');
        const anchor = Number.isNaN(stated) ? automatic.start : stated;
        const start = this.ruler(dimension, automatic.size).floor(
          summarise([dimension]).min,
          anchor,
        );
        return [start, 'below its least sample, as its group has an explicit start'];
      }
    },
};

const lastCumulative: BinFault = {
  name: 'extra-bin-follows-last-trace',
  since: '1.42',
  description:
    "The extra bin that cumulative.currentbin 'exclude' and 'half' need is added only if the last trace of the group asks for it.",
  figure: histograms(
    [
      { x: [1, 2, 3, 4], cumulative: { enabled: true, currentbin: 'exclude' } },
      { x: [1, 2, 3, 4] },
    ],
    STACK,
  ),
  patch: (Base) =>
    class extends Base {
      override needsExtraBin(group: Group, side: 'start' | 'end'): boolean {
        return super.needsExtraBin(group.slice(-1), side);
      }
    },
};

/** A trace that is not drawn has no calendar, and without its defaults it passes for horizontal. */
function ghostsOf(histogram: Histogram): Dimension[] {
  const ghosts = histogram.dimensions.map((dimension) => ({ ...dimension, calendar: '' }));
  if (is2d(histogram) || visibilityOf(histogram.trace) !== false) return ghosts;
  const trace = { ...histogram.trace, own: { ...histogram.trace.own, alignmentgroup: '' } };
  return [
    { ...ghosts[0]!, histogram: { ...histogram, trace }, letter: 'y', axis: histogram.axes.y },
  ];
}

const hiddenSplits: BinFault = {
  name: 'hidden-trace-splits-group',
  since: '1.48',
  description:
    'An empty trace at the head of a group, or one with visible: false at the head of a horizontal group, makes the others bin each on its own.',
  figure: histograms([{ x: [] }, { x: [1, 2, 3] }, { x: [10, 40, 90] }], STACK),
  patch: (Base) =>
    class extends Base {
      override members(): Dimension[] {
        return this.chart.histograms.flatMap((one) =>
          one.visible ? one.dimensions : ghostsOf(one),
        );
      }
    },
};

const categoriesMixed: BinFault = {
  name: 'bingroup-mixes-categories',
  since: '1.48',
  description:
    'In a bingroup that spans axes which do not match, every trace is placed by the categories of the first axis.',
  figure: histograms([
    { x: ['oak', 'elm'], bingroup: 'a' },
    { x: ['fir'], bingroup: 'a', xaxis: 'x2' },
  ]),
  patch: (Base) =>
    class extends Base {
      override binsOf(dimension: Dimension): DecidedBins {
        for (const member of this.groupOf(dimension)) member.samples(dimension.axis);
        return super.binsOf(dimension);
      }
    },
};

function turnOf({ histogram, letter }: Dimension): number {
  return 2 * histogram.trace.index + Number(letter === 'y');
}

const paddingLost: BinFault = {
  name: 'contour-padding-lost',
  since: '1.48',
  description:
    'Contours lose their empty outer bins if they share a bingroup with a lone histogram that comes before them, or between x and y.',
  figure: histograms([
    { x: [1, 2, 6], bingroup: 'a', yaxis: 'y2' },
    { type: 'histogram2dcontour', x: [1, 5], y: [1, 5], xbingroup: 'a' },
  ]),
  patch: (Base) =>
    class extends Base {
      readonly #padded = new Map<Group, boolean>();

      override binsOf(dimension: Dimension): DecidedBins {
        const bins = super.binsOf(dimension);
        const group = this.groupOf(dimension);
        const isPadded = cached(this.#padded, group, () =>
          group.some(({ histogram }) => histogram.trace.type.endsWith('contour')),
        );
        if (!isPadded) return bins;
        // The group is binned again for its head and for another direction, and then passes for padded.
        const drawn = group
          .filter(({ histogram }) => histogram.visible === true)
          .sort((a, b) => turnOf(a) - turnOf(b));
        const isHead = (one: Dimension): boolean =>
          group.findLastIndex(({ histogram }) => histogram === one.histogram) === 0;
        const isRedone = drawn
          .slice(1)
          .some(
            (one) =>
              turnOf(one) <= turnOf(dimension) && (isHead(one) || one.letter !== drawn[0]!.letter),
          );
        if (!isRedone) return bins;
        const ruler = this.ruler(dimension, bins.size);
        const keepsStart = this.firstWith('start', group) || this.explicitSize(group);
        return {
          ...bins,
          start: keepsStart ? bins.start : ruler.step(bins.start),
          end: this.firstWith('end', group) ? bins.end : ruler.step(bins.end, -1),
        };
      }
    },
};

export const GROUP_FAULTS = [
  siblingEnd,
  siblingStart,
  lastCumulative,
  hiddenSplits,
  categoriesMixed,
  paddingLost,
];
