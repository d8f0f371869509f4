// Traces are followed in separate clusters, unless the state of one can matter to another.
import type { AxisType } from '../../../../model/axis/detect.js';
import type { SubplotAxis } from '../../../../model/axis/axes.js';
import type { Expansion, Family } from '../../../../model/transforms/expand.js';
import type { Flattened, Seating } from '../../../../model/transforms/flatten/flatten.js';
import { LAYOUT } from './actions.js';
import type { Cluster } from './cluster.js';

/** A filter's value or an aggregate's function leaves the categories that later traces see alone. */
const KEEPS_CATEGORIES = /^transforms\[\d+\]\.(value|operation|order|aggregations)\b/;

/** Whether some state of a cluster, by itself, changes what the others depend on. */
export function interact(
  clusters: Cluster[],
  first: Flattened,
  axes: SubplotAxis[],
  types: Map<string, AxisType>,
): boolean {
  const recolored = new Set<number>();
  for (const { origins } of clusters.flatMap(({ states }) => states)) {
    origins.forEach((origin, index) => origin.recolored && recolored.add(index));
  }
  return clusters.some(({ traces, states, changes, histories }) => {
    const isOutside = (index: number): boolean =>
      !traces.has(first.origins[index]?.input ?? LAYOUT);
    const movesCategories = histories.kinds.some(({ moves: [move] }) =>
      [...move!.patches.values()].flatMap(Object.keys).some((path) => !KEEPS_CATEGORIES.test(path)),
    );
    const reachesOut = ({ origins, pins, expansion }: Flattened): boolean =>
      pins.shared ||
      (expansion.scales.readsCategories && movesCategories) ||
      isRetyped(expansion, axes, types) ||
      [...recolored].some((at) => isOutside(at) && origins[at]!.color !== first.origins[at]!.color);
    return changes.some((places) => [...places.keys()].some(isOutside)) || states.some(reachesOut);
  });
}

export function isRetyped(
  { scales }: Expansion,
  axes: SubplotAxis[],
  types: Map<string, AxisType>,
): boolean {
  return axes.some((axis) => scales.axes.typeOf(axis) !== types.get(axis.path));
}

/** Hiding a trace moves the colours of groups that only another cluster's control brings about. */
export function regroupsAndHides(clusters: Cluster[], spares: Seating['spares']): boolean {
  const varying = (describe: (family: Family) => unknown): Cluster[] =>
    clusters.filter(
      ({ expansions }) =>
        new Set(expansions.map(({ families }) => families.map(describe).join())).size > 1,
    );
  const regrouping = varying(({ parts }) => parts.filter(({ state }) => state.style).length);
  const hiding = varying(
    ({ parent, parts }) =>
      parent.own.visible === false || parts.some(({ state }) => state.style?.visible === false),
  );
  const others = spares === 'empty' ? [...hiding, ...regrouping] : hiding;
  return regrouping.some((cluster) => others.some((other) => other !== cluster));
}
