import { groupBy } from '../../figure/collections.js';
import { atLeast } from '../../figure/version.js';
import { nameSetting, visibilityOf } from '../axis/settings.js';
import type { BarChart } from './chart.js';
import type { BarTrace } from './traces.js';

/** Which of the places side by side a trace takes. */
export interface Slot {
  index: number;
  count: number;
}

/**
 * The place that `offsetgroup` gives each trace among those it is aligned with. It is read since 1.45
 * for `barmode: 'group'`, and since 3.0 for every barmode.
 */
export function slotsOf(bars: BarTrace[], chart: BarChart): Map<BarTrace, Slot> {
  const slots = new Map<BarTrace, Slot>();
  const isGrouped = chart.barmode === 'group';
  if (!atLeast(chart.version, isGrouped ? '1.45' : '3')) return slots;
  const alignmentOf = ({ trace, axes, letter }: BarTrace): string =>
    [axes[letter].family, letter, nameSetting(trace, 'alignmentgroup')].join();
  const nameOf = ({ trace }: BarTrace): string => nameSetting(trace, 'offsetgroup');
  // plotly.js goes through the traces type by type.
  const firstType = bars.find(({ visible }) => visible === true)?.trace.type;
  const isLater = ({ trace }: BarTrace): number => Number(trace.type !== firstType);
  const stated = bars
    .filter(({ trace }) => visibilityOf(trace) !== false)
    .sort((a, b) => isLater(a) - isLater(b));
  for (const aligned of groupBy(stated, alignmentOf).values()) {
    const names = new Set(aligned.map(nameOf).filter((name) => name !== '' || !isGrouped));
    const places = new Map(Array.from(names, (name, index) => [name, index]));
    for (const bar of names.size > 0 ? aligned : []) {
      slots.set(bar, { index: places.get(nameOf(bar)) ?? 0, count: names.size });
    }
  }
  return slots;
}
