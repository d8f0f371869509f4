// Which elements have transforms. The others are left entirely to plotly.js.
import { getOwn } from '../figure/path.js';
import { objectsIn } from '../figure/types.js';
import { drawnAs, translateEvents } from './events.js';
import { watch } from './internals/lend.js';
import { LivePlot, type Drawn } from './live-plot.js';
import { adaptModules } from './internals/modules.js';
import type { FullTrace, GraphDiv, Plotly } from './types.js';

const plots = new WeakMap<object, LivePlot>();
const watched = new WeakSet<object>();

export function plotOf(gd: unknown): LivePlot | undefined {
  return plots.get(gd as object);
}

export function release(gd: unknown): void {
  plots.delete(gd as object);
}

/** From now on this element's transforms are applied. What it holds is replaced by working copies. */
export function takeOver(gd: GraphDiv, Plotly: Plotly): LivePlot {
  const plot = new LivePlot(gd, Plotly);
  plots.set(gd, plot);
  if (gd.data) [gd.data, gd.layout] = plot.copies.of([gd.data, gd.layout]);
  if (gd._ev) translateEvents(gd, () => plotOf(gd));
  if (watched.has(gd)) return plot;
  watched.add(gd);
  // plotly.js starts to resolve its defaults by setting this, and reads `layout` and `data` next.
  watch(
    gd,
    '_fullLayout',
    () => beforeResolving(gd),
    () => afterResolving(gd),
  );
  return plot;
}

function beforeResolving(gd: GraphDiv): void {
  const plot = plotOf(gd);
  if (!plot) return;
  translateEvents(gd, () => plotOf(gd));
  plot.lendPlainFigure();
}

function afterResolving(gd: GraphDiv): void {
  const plot = plotOf(gd);
  for (const [at, trace] of plot?.newlyResolved().entries() ?? []) {
    drawnAs.set(trace, plot!.drawn[at]!);
    Object.defineProperty(trace, 'inputIndex', { value: plot!.drawn[at]!.input });
    showTransforms(gd, trace, plot!.drawn[at]!);
    adaptModules(trace, plotOf);
  }
}

/** A menu or a slider follows the attribute that it sets by reading it from the resolved trace. */
function showTransforms(gd: GraphDiv, trace: FullTrace, { parent, chain }: Drawn): void {
  const value: unknown[] = [];
  for (const [at, { type }] of objectsIn(parent.transforms)) {
    const link = chain.find(({ context }) => context.position === at);
    value[at] = { ...link?.options, type, enabled: Boolean(link) };
  }
  // While it computes the trace, plotly.js 3 would try to run them, with code that it no longer has.
  const get = (): unknown => (getOwn(gd.calcdata, trace.index) ? value : undefined);
  if (parent.transforms) Object.defineProperty(trace, 'transforms', { get });
}
