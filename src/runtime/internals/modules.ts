// The few steps of plotly.js's drawing that mix the indices of `gd.data` with those of drawn traces.
import type { Trace } from '../../figure/types.js';
import type { GraphDiv, Method } from '../types.js';
import { lendWhile } from './lend.js';
import type { FullTrace } from './types.js';

/** `parents` has the input trace of each drawn trace. */
type Around = (gd: GraphDiv, parents: Trace[], args: unknown[], step: Method) => unknown;

const adapted = new WeakSet<object>();

/** These look up their input trace under the index of the drawn one. */
const withParents: Around = (gd, parents, args, step) =>
  lendWhile(gd, { data: parents }, () => step(gd, ...args));

/** A frame names input traces. All are painted, since one that gains a group moves the others. */
const withAllTraces: Around = (gd, parents, [traces, ...rest], step) =>
  step(gd, Array.isArray(traces) ? [...parents.keys()] : traces, ...rest);

/** The modules serve all plots, so where `parentsIn` gives none they do as before. */
export function adaptModules(
  { type, _module: module }: FullTrace,
  parentsIn: (gd: GraphDiv) => Trace[] | undefined,
): void {
  const adapt = (owner: object | undefined, name: string, around: Around): void => {
    if (!owner || adapted.has(owner)) return;
    adapted.add(owner);
    const steps = owner as Record<string, Method>;
    const step = steps[name]!.bind(owner);
    steps[name] = (gd, ...args) => {
      const parents = parentsIn(gd as GraphDiv);
      return parents ? around(gd as GraphDiv, parents, args, step) : step(gd, ...args);
    };
  };
  const base = module?.basePlotModule;
  if (type === 'contourcarpet') adapt(module, 'calc', withParents);
  if (type === 'parcoords') adapt(base, 'plot', withParents);
  if (base?.name === 'cartesian') adapt(base, 'plot', withAllTraces);
}
