// Which differences a reason about bins accounts for.
import type { DeclaredValue, Scope } from '../../../../drawing/scope.js';
import type { Aspect } from '../../../../drawing/types.js';
import { deepEqual } from '../../../../figure/equal.js';
import type { Binning } from '../../../../model/bins/draw.js';
import type { Course } from './course.js';
import { drawingOf, drawnTrace, type BinMismatch } from './mismatches.js';
import { isLegendClick } from './moments.js';

/** More would swell the report. */
const MOST_BARS_DECLARED = 100;
/** What a plot holds once it has thrown is anyone's guess. */
const AFTER_A_THROW: Aspect[] = ['error', 'traces', 'bins', 'points', 'axes', 'style', 'legend'];

/** `mismatches` are in the order of their moments. */
export function scopeOf(mismatches: BinMismatch[], { moments }: Course): Scope {
  const [first] = mismatches as [BinMismatch];
  if (first.moment === 0) return { ...reachOf(mismatches), ...valuesOf(first) };
  if (isLegendClick(moments[first.moment]!)) return reachOf(mismatches);
  const steps = mismatches
    .map(({ moment }) => moments[moment]!.after!.call)
    .map(({ method, args }) => (method === 'press' ? args[0] : 'frames'));
  return { ...reachOf(mismatches), steps: [...new Set(steps)] };
}

function reachOf(mismatches: BinMismatch[]): Scope {
  const aspects = new Set<Aspect>(['bins']);
  const traces = new Set<number>();
  for (const { trace, wanted, actual } of mismatches) {
    const [before, after] = [drawingOf(wanted), drawingOf(actual)];
    if (before?.error ?? after?.error) return { aspects: AFTER_A_THROW, wholeFigure: true };
    const [was, is] = [drawnTrace(wanted, trace), drawnTrace(actual, trace)];
    traces.add(trace);
    if (!was || !is) aspects.add('traces');
    // The colours and contour levels of a grid follow its values.
    if ((was ?? is)?.grid) aspects.add('style');
    if (!deepEqual(before?.axes, after?.axes)) aspects.add('axes');
    // `bar` traces make room for histograms, and stack on them.
    for (const other of wanted.chart.traces.filter(({ type }) => type === 'bar')) {
      traces.add(other.index);
      aspects.add('points');
    }
  }
  return { aspects: [...aspects], traces: [...traces] };
}

/** The bars that the reason describes, for verification to hold it to. */
function valuesOf({ trace, wanted, actual }: BinMismatch): { values?: DeclaredValue[] } {
  const barsIn = (binning: Binning): unknown[] | undefined => {
    const bars = drawnTrace(binning, trace)?.bars;
    if (!bars || bars.length > MOST_BARS_DECLARED) return undefined;
    return bars.map(({ position, value }) => ({ position, value }));
  };
  const [before, after] = [barsIn(wanted), barsIn(actual)];
  return (before ?? after) ? { values: [{ trace, path: 'bars', before, after }] } : {};
}
