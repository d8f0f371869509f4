// Which elements have transforms. The others are left entirely to plotly.js.
import { objectsIn, type Trace } from '../figure/types.js';
import { drawnAs, translateEvents } from './events.js';
import { adaptModules } from './internals/modules.js';
import { showTransforms, watchResolving } from './internals/resolving.js';
import { LivePlot, type Drawn } from './live-plot.js';
import type { GraphDiv, Plotly } from './types.js';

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
  translateEvents(gd, () => plotOf(gd));
  if (watched.has(gd)) return plot;
  watched.add(gd);
  watchResolving(
    gd,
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
    const drawn = plot!.drawn[at]!;
    drawnAs.set(trace, drawn);
    Object.defineProperty(trace, 'inputIndex', { value: drawn.input });
    if (drawn.parent.transforms) showTransforms(gd, trace, resolvedTransforms(drawn));
    adaptModules(trace, parentsIn);
  }
}

function parentsIn(gd: GraphDiv): Trace[] | undefined {
  return plotOf(gd)?.drawn.map(({ parent }) => parent);
}

function resolvedTransforms({ parent, chain }: Drawn): unknown[] {
  const transforms: unknown[] = [];
  for (const [at, { type }] of objectsIn(parent.transforms)) {
    const link = chain.find(({ context }) => context.position === at);
    transforms[at] = { ...link?.options, type, enabled: Boolean(link) };
  }
  return transforms;
}
