// Where bars are painted: side by side, stacked, and scaled by `barnorm`.
import type { Bar } from '../../drawing/types.js';
import { concatenate } from '../../figure/arrays.js';
import { groupBy } from '../../figure/collections.js';
import { atLeast } from '../../figure/version.js';
import { hasCategories } from '../axis/resolved.js';
import { layoutSetting, oneOf, traceSetting } from '../axis/settings.js';
import { gapScanFor, narrowestGap, realGaps } from '../axis/spacing.js';
import type { BarChart } from './chart.js';
import { barGapOf, statedGap } from './gap.js';
import { slotsOf, type Slot } from './slots.js';
import { barSeriesOf, barTracesOf, type BarTrace, type Series } from './traces.js';

type Member = BarTrace & { series: Series; slot: Slot | undefined };

/** The bars of each visible `histogram` and `bar`, by trace index, without those of height 0. */
export function layOutBars(chart: BarChart, histograms: Map<number, Series>): Map<number, Bar[]> {
  const bars = barTracesOf(chart);
  const slots = slotsOf(bars, chart);
  const members = bars
    .filter(({ visible }) => visible === true)
    .map((bar): Member => {
      const series = histograms.get(bar.trace.index) ?? barSeriesOf(bar, chart);
      return { ...bar, series, slot: slots.get(bar) };
    });
  const lanes = groupBy(members, (member) => laneOf(member, chart));
  const gap = barGapOf(chart, bars);
  return new Map([...lanes.values()].flatMap((lane) => layOutLane(lane, gap, chart)));
}

/** Traces in one lane make room for each other. A `bar` that places itself has its own. */
function laneOf({ trace, axes, letter }: BarTrace, { barmode }: BarChart): string {
  const placing = traceSetting(trace, barmode === 'group' ? 'offset' : 'base');
  const placesItself = trace.type === 'bar' && placing.some((value) => value != null);
  return barmode === 'overlay' || placesItself ? `${trace.index}` : axes.x.id + axes.y.id + letter;
}

function layOutLane(lane: Member[], gap: number, chart: BarChart): [number, Bar[]][] {
  const { pitch, overlap } = spacingOf(lane, chart);
  const fill = 1 - (statedGap(chart, 'bargroupgap') ?? 0);
  const places = lane.map(({ slot }, at) => {
    const apart = chart.barmode === 'group' && overlap;
    const { index, count } =
      slot ?? (apart ? { index: at, count: lane.length } : { index: 0, count: 1 });
    const share = (pitch * (1 - gap)) / count;
    return { width: share * fill, shift: (index - (count - 1) / 2) * share };
  });
  const laidOut = lane.map(({ series: { positions, values, rowsOf } }, at) => {
    const bars: Bar[] = [];
    values.forEach((value, bar) => {
      if (!value) return;
      const [position, { width, shift }] = [positions[bar]!, places[at]!];
      const painted = { base: 0, paintedPosition: position + shift, paintedWidth: width };
      bars.push({ position, value, ...painted, ...(rowsOf && { samples: rowsOf(bar) }) });
    });
    return bars;
  });
  stack(lane, laidOut, places[0]!.width / 100, chart);
  return lane.map(({ trace }, at) => [
    trace.index,
    laidOut[at]!.filter(({ value }) => Number.isFinite(value)),
  ]);
}

/** The least distance between bars, and whether two of them are at one position. */
function spacingOf(lane: Member[], chart: BarChart): { pitch: number; overlap: boolean } {
  const { version, barmode } = chart;
  const { axes, letter } = lane[0]!;
  const positions = concatenate(lane.map(({ series }) => series.positions)).sort();
  const scan = gapScanFor(positions, !atLeast(version, '1.42'));
  // Category bars are one category wide since 2.0. In 1.58 overlaid ones were at most that.
  const isCapped = barmode === 'overlay' && (hasCategories(axes.x) || hasCategories(axes.y));
  if (isCapped && atLeast(version, '1.55') && !atLeast(version, '2')) scan.extent = 1;
  const [least, distinct] = [narrowestGap(positions, scan), realGaps(positions, scan).length + 1];
  const lone = Math.min(...lane.map(({ series }) => series.loneWidth || Infinity));
  const pitch = distinct === 1 && lone < Infinity ? lone : Math.min(least, lone);
  const isUnit = hasCategories(axes[letter]) && atLeast(version, '2');
  return { pitch: isUnit ? 1 : pitch, overlap: distinct < positions.length };
}

/** Bars within `reach` of each other form a pile, which stacking and `barnorm` work on. */
function stack(lane: Member[], laidOut: Bar[][], reach: number, chart: BarChart): void {
  const { barmode, figure, version } = chart;
  const stacks = barmode === 'stack' || barmode === 'relative';
  const norm =
    barmode !== 'overlay' && oneOf(layoutSetting(figure, 'barnorm'), ['', 'fraction', 'percent']);
  if (!stacks && !norm) return;
  const heights = new Map<string, number>();
  const piled = laidOut.flatMap((bars, at) =>
    bars.map((bar) => {
      const slot = atLeast(version, '3') ? (lane[at]!.slot?.index ?? 0) : 0;
      const pile = `${Math.round(bar.position / reach)} ${slot} ${barmode === 'relative' && bar.value < 0}`;
      const below = heights.get(pile) ?? 0;
      heights.set(pile, below + bar.value);
      if (stacks) bar.base = below;
      return { bar, pile };
    }),
  );
  if (!norm) return;
  for (const { bar, pile } of piled) {
    const scale = Math.abs((norm === 'percent' ? 100 : 1) / heights.get(pile)!);
    Object.assign(bar, { value: bar.value * scale, base: bar.base! * scale });
  }
}
