// plotly.js 2 expanded transforms while it resolved defaults. No later release has a hook there.
import { getOwn } from '../../figure/path.js';
import type { Attributes, Trace } from '../../figure/types.js';
import type { GraphDiv } from '../types.js';
import { lendOnce, overlaid, watch } from './lend.js';
import { insidesOf, type FullTrace } from './types.js';

export function hasPlot(gd: GraphDiv | undefined): gd is GraphDiv {
  return Boolean(gd && insidesOf(gd)._fullLayout);
}

/** In the order of the traces that plotly.js was shown. */
export function resolvedTraces(gd: GraphDiv): FullTrace[] {
  return insidesOf(gd)._fullData ?? [];
}

/** Whether the trace at this place was resolved from that very object, which proves the lending. */
export function isResolvedFrom(gd: GraphDiv, at: number, trace: Trace | undefined): boolean {
  return resolvedTraces(gd).at(at)?._input === trace;
}

/**
 * plotly.js starts to resolve defaults by setting `_fullLayout`, and reads it many times on the way
 * and afterwards. `onStart` may throw, and the last drawing then stays.
 */
export function watchResolving(gd: GraphDiv, onStart: () => void, onRead: () => void): void {
  watch(gd, '_fullLayout', onStart, onRead);
}

/** Once it has started, plotly.js reads `data` and `layout` once each, and works on what it got. */
export function lendFigure(gd: GraphDiv, traces: Trace[], layoutOverrides: Attributes): void {
  lendOnce(gd, 'data', traces);
  lendOnce(gd, 'layout', overlaid(gd.layout, layoutOverrides));
}

/** A menu or a slider follows the attribute that it sets by reading it from the resolved trace. */
export function showTransforms(gd: GraphDiv, trace: FullTrace, transforms: unknown[]): void {
  // While it computes the trace, plotly.js 3 would try to run them, with code that it no longer has.
  const get = (): unknown => (getOwn(insidesOf(gd).calcdata, trace.index) ? transforms : undefined);
  Object.defineProperty(trace, 'transforms', { get });
}

/**
 * `restyle` looks up a trace's type and resolved values under its input index, so it is shown the
 * first resolved trace of each input. Returns a function that calls this off.
 */
export function lendResolvedInputs(gd: GraphDiv, isFirst: (at: number) => boolean): () => void {
  const firsts = resolvedTraces(gd)
    .filter((_, at) => isFirst(at))
    .map((trace, input) => Object.create(trace, { _input: { value: gd.data[input] } }));
  return lendOnce(gd, '_fullData', firsts);
}

/**
 * A call drops the computed points, and `react` renumbers the resolved traces, before defaults are
 * resolved. Returns a function that undoes both, for a call that gets no further.
 */
export function saveDrawing(gd: GraphDiv): () => void {
  const { calcdata } = insidesOf(gd);
  return () => {
    if (hasPlot(gd)) insidesOf(gd).calcdata = calcdata;
    resolvedTraces(gd).forEach((trace, index) => (trace.index = index));
  };
}
