// The few steps of plotly.js's drawing that mix the indices of `gd.data` with those of drawn traces.
import { lendWhile } from './lend.js';
import type { LivePlot } from '../live-plot.js';
import type { FullTrace, GraphDiv, Method } from '../types.js';

type Around = (plot: LivePlot, args: unknown[], step: Method) => unknown;

const adapted = new WeakSet<object>();

/** These look up their input trace under the index of the drawn one. */
const withParents: Around = ({ gd, drawn }, args, step) =>
  lendWhile(gd, { data: drawn.map(({ parent }) => parent) }, () => step(gd, ...args));

/** A frame names input traces. All are painted, since one that gains a group moves the others. */
const withAllTraces: Around = ({ gd, drawn }, [traces, ...rest], step) =>
  step(gd, Array.isArray(traces) ? [...drawn.keys()] : traces, ...rest);

/** The modules serve all plots, so for others they do as before. */
export function adaptModules(
  { type, _module: module }: FullTrace,
  plotOf: (gd: GraphDiv) => LivePlot | undefined,
): void {
  const adapt = (owner: object | undefined, name: string, around: Around): void => {
    if (!owner || adapted.has(owner)) return;
    adapted.add(owner);
    const steps = owner as Record<string, Method>;
    const step = steps[name]!.bind(owner);
    steps[name] = (gd, ...args) => {
      const plot = plotOf(gd as GraphDiv);
      return plot ? around(plot, args, step) : step(gd, ...args);
    };
  };
  const base = module?.basePlotModule;
  if (type === 'contourcarpet') adapt(module, 'calc', withParents);
  if (type === 'parcoords') adapt(base, 'plot', withParents);
  if (base?.name === 'cartesian') adapt(base, 'plot', withAllTraces);
}
