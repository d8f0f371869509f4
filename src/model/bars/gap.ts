import { atLeast } from '../../figure/version.js';
import { toNumber } from '../axis/numbers.js';
import { layoutSetting } from '../axis/settings.js';
import type { BarChart } from './chart.js';
import type { BarTrace } from './traces.js';

/** `bargap` or `bargroupgap`, if the figure states a valid one. */
export function statedGap({ figure }: BarChart, key: string): number | undefined {
  return layoutSetting(figure, key)
    .map(toNumber)
    .find((gap) => gap >= 0 && gap <= 1);
}

/** Histograms of numbers or dates touch, unless bars stand side by side on some subplot. */
export function barGapOf(chart: BarChart, bars: BarTrace[]): number {
  const isContinuous = ({ trace, visible, axes, letter }: BarTrace): boolean =>
    trace.type === 'histogram' && visible !== false && axes[letter].type !== 'category';
  const touch = bars.some(isContinuous) && !standSideBySide(chart, bars);
  return statedGap(chart, 'bargap') ?? (touch ? 0 : 0.2);
}

function standSideBySide({ figure, version, barmode }: BarChart, bars: BarTrace[]): boolean {
  // Before 1.46, hidden traces counted, and so did `relative` and any barmode from a template.
  const isOld = !atLeast(version, '1.46');
  const stated = figure.layout?.barmode;
  if (isOld ? stated === 'overlay' || stated === 'stack' : barmode !== 'group') return false;
  const subplots = bars
    .filter(({ visible }) => isOld || visible !== false)
    .map(({ axes }) => axes.x.id + axes.y.id);
  return new Set(subplots).size < subplots.length;
}
