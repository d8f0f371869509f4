// Faults in which one trace of a group disturbs another.
import { traceSetting, visibilityOf } from '../../axis/settings.js';
import type { Attributes } from '../../figure/types.js';
import { is2d } from '../chart.js';
import type { Group } from '../reference/reference.js';
import { summarise } from '../summary.js';
import type { DecidedBins, Dimension, Histogram } from '../types.js';
import { writeBound } from '../values.js';
import { histograms, type Fault } from './release.js';

const STACK = { barmode: 'stack' };

const siblingEnd: Fault = {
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

const siblingStart: Fault = {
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

const lastCumulative: Fault = {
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
  return [{ ...ghosts[0]!, letter: 'y', axis: { ...histogram.axes.y, family: 'none' } }];
}

const hiddenSplits: Fault = {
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

const resolvedIncomplete: Fault = {
  name: 'resolved-bins-incomplete',
  since: '1.42',
  description:
    'Only the first trace of a group holds the automatic values in its resolved xbins, and explicit ones stay as written. So autobinx: false freezes less than was drawn.',
  figure: histograms([{ x: [1, 2, 3, 6] }, { x: [1, 3, 5, 9], autobinx: false }], STACK),
  patch: (Base) =>
    class extends Base {
      override resolve(dimension: Dimension, bins: DecidedBins): Attributes {
        const group = this.groupOf(dimension);
        const whole = super.resolve(dimension, bins);
        if (this.isSingleValue(group)) return whole;
        const resolved = { ...this.remembered(dimension), ...this.automaticParts(dimension, bins) };
        for (const part of ['start', 'end', 'size'] as const) {
          const owner = this.firstWith(part, group);
          const isRead =
            owner &&
            (part === 'size'
              ? owner === dimension
              : group.indexOf(owner) <= group.indexOf(dimension));
          const stated = traceSetting(
            dimension.histogram.trace,
            `${dimension.letter}bins.${part}`,
          ).find((value) => value != null);
          if (isRead && stated !== undefined) resolved[part] = stated;
        }
        if (this.firstWith('start', group) && Number.isNaN(this.bound(dimension, 'start'))) {
          delete resolved.start;
          if (whole.start !== undefined) resolved.start = whole.start;
        }
        return resolved;
      }
    },
};

const endAsStart: Fault = {
  name: 'sibling-end-resolved-as-start',
  since: '1.42',
  description:
    'When another trace of the group has an explicit end, a trace without one gets its greatest sample as its resolved xbins.start, which autobinx: false then freezes.',
  figure: histograms(
    [
      { x: [1, 2, 3, 6], xbins: { end: 20 } },
      { x: [1, 3, 5, 9], autobinx: false },
    ],
    STACK,
  ),
  patch: (Base) =>
    class extends Base {
      override resolve(dimension: Dimension, bins: DecidedBins): Attributes {
        const group = this.groupOf(dimension);
        const resolved = super.resolve(dimension, bins);
        const hasOwn = !Number.isNaN(this.bound(dimension, 'end'));
        if (hasOwn || !this.firstWith('end', group) || this.isSingleValue(group)) return resolved;
        const { axis } = dimension;
        const { max } = summarise([dimension]);
        if (Number.isNaN(max)) delete resolved.start;
        else
          resolved.start =
            axis.type === 'date' ? writeBound(max, { axis, calendar: axis.calendar }) : max;
        return resolved;
      }
    },
};

export const GROUP_FAULTS = [
  siblingEnd,
  siblingStart,
  lastCumulative,
  hiddenSplits,
  resolvedIncomplete,
  endAsStart,
];
