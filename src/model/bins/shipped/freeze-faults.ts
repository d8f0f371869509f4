// Faults in the resolved `xbins`, which show once `autobinx: false` freezes them.
import type { Attributes } from '../../../figure/types.js';
import { traceSetting } from '../../axis/settings.js';
import { summarise } from '../summary.js';
import type { DecidedBins, Dimension } from '../types.js';
import { writeBound } from '../values.js';
import { histograms, STACK, type BinFault } from './release.js';

const resolvedIncomplete: BinFault = {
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

const endAsStart: BinFault = {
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

export const FREEZE_FAULTS = [resolvedIncomplete, endAsStart];
