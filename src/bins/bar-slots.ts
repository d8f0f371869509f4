import { traceSetting, visibilityOf, type TemplatedTrace } from '../axis/settings.js';
import { atLeast } from '../figure/version.js';
import type { BarTrace } from './bar-traces.js';
import type { Chart } from './chart.js';

/** Which of the places side by side a trace takes. */
export interface Slot {
  index: number;
  count: number;
}

/** The first valid name among a trace's own and its template's, such as `bingroup`; else ''. */
export function nameSetting(trace: TemplatedTrace, key: string): string {
  const isName = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'number';
  return String(traceSetting(trace, key).find(isName) ?? '');
}

/**
 * The place that `offsetgroup` gives a trace among those it is aligned with. It is read since 1.45
 * for `barmode: 'group'`, and since 3.0 for every barmode.
 */
export function slotOf(bar: BarTrace, bars: BarTrace[], chart: Chart): Slot | undefined {
  const isGrouped = chart.barmode === 'group';
  if (!atLeast(chart.version, isGrouped ? '1.45' : '3')) return undefined;
  const alignmentOf = ({ trace, axes, letter }: BarTrace): string =>
    [axes[letter].family, letter, nameSetting(trace, 'alignmentgroup')].join();
  const stated = bars.filter(({ trace }) => visibilityOf(trace) !== false);
  // plotly.js goes through the traces type by type.
  const firstType = bars.find(({ visible }) => visible === true)?.trace.type;
  const isLater = ({ trace }: BarTrace): number => Number(trace.type !== firstType);
  const names = stated
    .filter((other) => alignmentOf(other) === alignmentOf(bar))
    .sort((a, b) => isLater(a) - isLater(b))
    .map(({ trace }) => nameSetting(trace, 'offsetgroup'))
    .filter((name) => name !== '' || !isGrouped);
  const places = [...new Set(names)];
  const index = Math.max(0, places.indexOf(nameSetting(bar.trace, 'offsetgroup')));
  return places.length > 0 ? { index, count: places.length } : undefined;
}
