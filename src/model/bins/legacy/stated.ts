// The `xbins` and `autobinx` of a trace as 1.41 holds them while it draws.
import { DAY } from '../../axis/dates.js';
import { oneOf, traceSetting } from '../../axis/settings.js';
import type { Dimension, BinKey } from '../types.js';
import { checkBound, checkCount, checkSize } from '../values.js';

type LooseBins = Partial<Record<BinKey | '_dataSpan', unknown>>;

export class Stated {
  /** Undefined until checked, if the trace says nothing. */
  automatic: boolean | undefined;
  /** A bound is undefined where it is absent, and null once it has been found wanting. */
  bins: LooseBins | undefined;
  count: number;
  /** The origin of each value, where that is not the user. */
  why: Partial<Record<BinKey, string>> = {};

  constructor(readonly dimension: Dimension) {
    const { histogram, letter } = dimension;
    const setting = (path: string): unknown[] => traceSetting(histogram.trace, path);
    for (const part of ['start', 'end', 'size'] as const) {
      const value = setting(`${letter}bins.${part}`).find((offered) => offered != null);
      if (value !== undefined) this.bins = { ...this.bins, [part]: value };
    }
    this.automatic = oneOf(setting(`autobin${letter}`), [true, false]);
    this.count = this.automatic === false ? 0 : checkCount(setting(`nbins${letter}`));
  }

  /**
   * Before it is checked, a trace with any part of `xbins` passes for manual. That is why a later
   * trace of a group with only a `size` leaves the whole group without bounds.
   */
  get wantsAutomatic(): boolean {
    return (
      Boolean(this.automatic) || !this.bins || this.bins.start === null || this.bins.end === null
    );
  }

  /** Checks the values when the trace's own turn comes, and writes the flag if there is none. */
  check(): void {
    const { dimension } = this;
    const isDate = dimension.axis.type === 'date';
    const bins = (this.bins ??= {});
    for (const part of ['start', 'end'] as const) {
      // Dates are checked as Gregorian in every calendar, and a wrong one does not count as absent.
      const checked = checkBound(bins[part], { ...dimension, calendar: 'gregorian' });
      bins[part] = checked ?? (isDate && bins[part] ? undefined : null);
      if (checked === undefined) this.why[part] ??= 'not given, and never chosen';
    }
    const size = checkSize(bins.size, dimension);
    if (size === undefined)
      this.why.size = `start and end are set without a valid size, so ${isDate ? 'a day' : 1}`;
    bins.size = size ?? (isDate ? DAY : 1);
    if (this.automatic !== undefined) return;
    this.automatic = bins.start == null || bins.end == null;
    this.writeFlag();
  }

  /** Takes automatic bins, and writes them into `gd.data`. */
  write(bins: LooseBins, why: Record<BinKey, string>): void {
    this.why = why;
    this.dimension.histogram.trace.own[`${this.dimension.letter}bins`] = this.bins = bins;
  }

  writeFlag(): void {
    this.dimension.histogram.trace.own[`autobin${this.dimension.letter}`] = this.automatic;
  }
}
