// Where two releases, or two figures, draw their histograms differently.
import { barGapOf } from '../../../../model/bars/gap.js';
import { barTracesOf } from '../../../../model/bars/traces.js';
import type { Binning } from '../../../../model/bins/draw.js';
import { countBins, MOST_BINS } from '../../../../model/bins/edges.js';
import { MOST_CELLS } from '../../../../model/bins/series.js';
import type { Bins, Decision } from '../../../../model/bins/types.js';
import { compareDrawings } from '../../../../drawing/compare.js';
import type { Drawing, DrawnTrace } from '../../../../drawing/types.js';
import { cached, groupBy } from '../../../../figure/collections.js';
import type { State } from './replay.js';

/** One trace that is drawn differently at one moment. */
export interface BinMismatch {
  moment: number;
  trace: number;
  wanted: Binning;
  actual: Binning;
}

/** Above this many bins or cells in a trace, bins are compared as stated, and no bars are made. */
const MOST_BINS_MADE = 5000;
const MOST_CELLS_MADE = 250_000;

const drawings = new WeakMap<Binning, Drawing | undefined>();
const drawnByTrace = new WeakMap<Binning, Map<number, DrawnTrace[]>>();
const decisionsByTrace = new WeakMap<Binning, Map<number, Decision[]>>();
const gaps = new WeakMap<Binning['chart'], number>();
const verdicts = new WeakMap<Binning, WeakMap<Binning, number[]>>();

export function binMismatches(wanted: State[], actual: State[]): BinMismatch[] {
  return wanted.flatMap((state, moment) => {
    const pair = { wanted: state.binning, actual: actual[moment]!.binning };
    return remembered(pair.wanted, pair.actual).map((trace) => ({ moment, trace, ...pair }));
  });
}

/** Undefined if there are too many bins to make. */
export function drawingOf(binning: Binning): Drawing | undefined {
  return cached(drawings, binning, () => {
    const isLarge =
      binning.decisions.some(({ bins }) => countBins(bins) > MOST_BINS_MADE) ||
      tracesOf(binning).some((trace) => cellsOf(decisionsOf(binning, trace)) > MOST_CELLS_MADE);
    return isLarge ? undefined : binning.draw();
  });
}

export function drawnTrace(binning: Binning, trace: number): DrawnTrace | undefined {
  const byTrace = cached(drawnByTrace, binning, () =>
    groupBy(drawingOf(binning)?.traces ?? [], ({ index }) => index),
  );
  return byTrace.get(trace)?.[0];
}

export function decisionsOf(binning: Binning, trace: number): Decision[] {
  const byTrace = cached(decisionsByTrace, binning, () =>
    groupBy(binning.decisions, ({ dimension }) => dimension.histogram.trace.index),
  );
  return byTrace.get(trace) ?? [];
}

/** Whether plotly.js would run into its limit of a million bins, or out of memory. */
export function isTooLarge(decisions: Decision[]): boolean {
  return (
    decisions.some(({ bins }) => countBins(bins) >= MOST_BINS) || cellsOf(decisions) > MOST_CELLS
  );
}

export function areSameBins(a: Bins, b: Bins): boolean {
  const isNear = (x: number, y: number): boolean =>
    Object.is(x, y) || Math.abs(x - y) <= 1e-14 * Math.abs(x);
  return a.size === b.size && isNear(a.start, b.start) && isNear(a.end, b.end);
}

export function gapOf({ chart }: Binning): number {
  return cached(gaps, chart, () => barGapOf(chart, barTracesOf(chart)));
}

function remembered(wanted: Binning, actual: Binning): number[] {
  const known = cached(verdicts, wanted, () => new WeakMap());
  return cached(known, actual, () => differingTraces(wanted, actual));
}

export function differingTraces(wanted: Binning, actual: Binning): number[] {
  const traces = [...new Set([...tracesOf(wanted), ...tracesOf(actual)])];
  const [before, after] = [drawingOf(wanted), drawingOf(actual)];
  if (!before || !after) {
    if (gapOf(wanted) !== gapOf(actual)) return traces;
    return traces.filter((trace) => {
      const [was, is] = [decisionsOf(wanted, trace), decisionsOf(actual, trace)];
      return (
        was.length !== is.length || was.some(({ bins }, at) => !areSameBins(bins, is[at]!.bins))
      );
    });
  }
  if (before.error || after.error) return before.error && after.error ? [] : traces;
  const alone = (binning: Binning, trace: number): Drawing => ({
    traces: [drawnTrace(binning, trace) ?? []].flat(),
    axes: {},
  });
  const areAxesSame = new Map<string, boolean>();
  const isOnSameAxis = ({ dimension: { axis } }: Decision): boolean =>
    cached(
      areAxesSame,
      axis.id,
      () => JSON.stringify(before.axes[axis.id]) === JSON.stringify(after.axes[axis.id]),
    );
  return traces.filter(
    (trace) =>
      compareDrawings(alone(wanted, trace), alone(actual, trace)).length > 0 ||
      !decisionsOf(wanted, trace).every(isOnSameAxis),
  );
}

function tracesOf({ chart }: Binning): number[] {
  return chart.histograms.filter(({ visible }) => visible === true).map(({ trace }) => trace.index);
}

function cellsOf(decisions: Decision[]): number {
  return decisions.reduce((cells, { bins }) => cells * Math.max(1, countBins(bins)), 1);
}
