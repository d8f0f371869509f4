// What every model does once it has a way to choose bins.
import type { DrawnTrace, Drawing, Grid } from '../../drawing/types.js';
import { groupBy } from '../../figure/collections.js';
import { isAttributes, type Figure, type Trace } from '../../figure/types.js';
import { layOutBars } from '../bars/layout.js';
import { addCategories, type Series } from '../bars/traces.js';
import type { Arithmetic } from './automatic.js';
import { is2d, type Chart } from './chart.js';
import { drawnAxes } from './drawn-axes.js';
import { gridOf, seriesOf } from './series.js';
import {
  DrawingError,
  type Decision,
  type Dimension,
  type DrawOptions,
  type Histogram,
} from './types.js';
import { orderByValue } from './value-order.js';

/** One model at work on one chart. It writes into the chart's traces what plotly.js would. */
export interface Binner {
  readonly chart: Chart;
  readonly arithmetic: Arithmetic;
  /** Called once for each direction of each visible histogram, in order. */
  decide(dimension: Dimension): Decision;
  /** The decision for a `legendonly` histogram, which writes nothing. */
  foresee?(dimension: Dimension): Decision;
  /** These throw a `DrawingError` where the release throws. */
  checkChart?(): void;
  checkGrid?(histogram: Histogram, grid: Grid): void;
}

/** A figure whose bins are chosen and whose samples are not counted yet. */
export interface Binning {
  chart: Chart;
  /** What `gd.data` holds afterwards. It shares arrays with the figure. */
  data: Trace[];
  /** One for each direction of each visible histogram, in order. */
  decisions: Decision[];
  /** The same for `legendonly` histograms. None in 1.41, which does not bin them. */
  undrawn(): Decision[];
  /** Why the release throws, if it does. */
  error?: string;
  /** The histograms and their axes only: compare it with `{ partial: true }`. */
  draw(): Drawing;
}

/** Chooses the bins. This takes no longer for a million bins than for ten. */
export function bin(
  figure: Figure,
  binnerFor: (copy: Figure) => Binner,
  { samples = true, settled }: DrawOptions,
): Binning {
  const run = (prepare?: (chart: Chart) => void): Binning => {
    const data = Array.from(figure.data, (trace) => (isAttributes(trace) ? { ...trace } : trace));
    const binner = binnerFor({ ...figure, data });
    prepare?.(binner.chart);
    const decisions: Decision[] = [];
    const error = failureOf(() => decideAll(binner, decisions));
    for (const decision of settled ? decisions : []) {
      const bins = settled!.get(decision.dimension.histogram.trace.index);
      if (bins) decision.bins = { ...bins, why: decision.bins.why };
    }
    const axes = drawnAxes(binner.chart);
    const draw = (): Drawing => {
      const drawing: Drawing = { traces: [], axes };
      const problem =
        error ?? failureOf(() => (drawing.traces = tracesOf(binner, decisions, samples)));
      return problem === undefined ? drawing : { ...drawing, error: problem };
    };
    const undrawn = (): Decision[] =>
      binner.chart.histograms
        .filter(({ visible }) => visible === 'legendonly' && error === undefined)
        .flatMap(({ dimensions }) => dimensions.flatMap((one) => binner.foresee?.(one) ?? []));
    return { chart: binner.chart, data, decisions, undrawn, error, draw };
  };
  const first = run();
  const reorder = orderByValue(first);
  return reorder ? run(reorder) : first;
}

function decideAll(binner: Binner, decisions: Decision[]): void {
  const { chart } = binner;
  binner.checkChart?.();
  const histograms = new Map(chart.histograms.map((histogram) => [histogram.trace, histogram]));
  for (const trace of chart.traces) {
    const histogram = histograms.get(trace);
    if (!histogram) addCategories(trace, chart);
    if (histogram?.visible !== true) continue;
    for (const dimension of histogram.dimensions) decisions.push(binner.decide(dimension));
  }
}

function tracesOf(binner: Binner, decisions: Decision[], listRows: boolean): DrawnTrace[] {
  const { chart, arithmetic } = binner;
  const series = new Map<number, Series>();
  for (const decision of decisions) {
    const { histogram } = decision.dimension;
    if (!is2d(histogram))
      series.set(histogram.trace.index, seriesOf(decision, arithmetic.add, listRows));
  }
  const laidOut = layOutBars(chart, series);
  const byHistogram = groupBy(decisions, ({ dimension }) => dimension.histogram);
  return chart.histograms.flatMap((histogram): DrawnTrace[] => {
    const { index, type } = histogram.trace;
    const own = byHistogram.get(histogram) ?? [];
    const resolvedBins = Object.fromEntries(own.map((one) => [one.dimension.letter, one.resolved]));
    const drawn = { input: index, index, type, resolvedBins };
    const grid = own.length === 2 && gridOf(own, arithmetic.add);
    if (grid) binner.checkGrid?.(histogram, grid);
    if (grid) return grid.z[0]?.length ? [{ ...drawn, grid }] : [];
    const bars = laidOut.get(index);
    return bars?.length ? [{ ...drawn, bars, binWidth: binWidthOf(series.get(index)!) }] : [];
  });
}

function binWidthOf({ positions, loneWidth }: Series): number {
  let least = loneWidth ?? Infinity;
  for (let at = 1; at < positions.length; at++) {
    least = Math.min(least, positions[at]! - positions[at - 1]!);
  }
  return least;
}

function failureOf(work: () => unknown): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof DrawingError) return error.message;
    throw error;
  }
}
