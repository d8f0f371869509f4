import type { Figure } from '../../../../figure/types.js';
import type { SubplotAxis } from '../../../../model/axis/axes.js';
import type { Expansion } from '../../../../model/transforms/expand.js';
import type { Flattened, Seating } from '../../../../model/transforms/flatten/flatten.js';
import { LIMITS } from '../limits.js';
import type { Plainer } from '../plainer.js';
import { clearableAxes, driftingAxis, settledAfter } from './axis-types.js';
import { clusterOf, tracesMovedAlike, type Cluster } from './cluster.js';
import { addDifferences, type Places } from './differences.js';
import type { Move } from './histories.js';
import { interact, isRetyped, regroupsAndHides } from './interaction.js';
import { figureAfter } from './moves.js';
import { ControlsRefusal } from './refusal.js';

export interface Exploration {
  first: Flattened;
  clusters: Cluster[];
  /** The axes that a restyle can clear: all of them, and those of each trace. */
  axes: SubplotAxis[];
  axesByTrace: SubplotAxis[][];
}

/** Flattens the figure in every state that the moves can reach, all into the same plain traces. */
export function explore(
  figure: Figure,
  moves: Move[],
  plainer: Plainer,
  spares: Seating['spares'],
): Exploration {
  const actions = moves.map(({ action }) => action);
  const start = plainer.expand(figure);
  const axesByTrace = clearableAxes(start.scales.axes.figure);
  const axes = [...new Map(axesByTrace.flat().map((axis) => [axis.path, axis])).values()];
  const types = new Map(axes.map((axis) => [axis.path, start.scales.axes.typeOf(axis)]));
  const settledTypes = new Map(
    axes
      .filter((axis) => start.scales.axes.isSettled(axis))
      .map(({ path }) => [path, types.get(path)!]),
  );
  const follow = (traces: Set<number>): Cluster =>
    clusterOf(traces, moves, figure, (history) => {
      if (history.length === 0) return start;
      const settled = settledAfter(
        figureAfter(figure, history),
        history,
        axesByTrace,
        settledTypes,
      );
      // Traces that no move touches keep their expansion, unless their axes have changed under them.
      const isAlike = settled.figure.layout === figure.layout && !start.scales.readsCategories;
      const quick = plainer.expand(
        settled.figure,
        settled.axisTypes,
        isAlike ? start.families : [],
      );
      return isAlike && isRetyped(quick, axes, types)
        ? plainer.expand(settled.figure, settled.axisTypes)
        : quick;
    });

  const sets = tracesMovedAlike(moves);
  if (sets.length > LIMITS.clusters) {
    const problem = `they control ${sets.length} traces or sets of traces separately, and the limit is ${LIMITS.clusters}`;
    throw new ControlsRefusal(actions, problem);
  }
  let clusters = sets.map(follow);
  let first = seat(start, clusters, plainer, spares);
  if (
    clusters.length > 1 &&
    (interact(clusters, first, axes, types) || regroupsAndHides(clusters, spares))
  ) {
    clusters = [follow(new Set(sets.flatMap((traces) => [...traces])))];
    first = seat(start, clusters, plainer, spares);
  }
  const drifting = driftingAxis(
    [start, ...clusters.flatMap(({ expansions }) => expansions.slice(1))],
    axes,
  );
  if (drifting) {
    const problem = `the type of ${drifting.path} depends on which of them was used first, so state it in the layout`;
    throw new ControlsRefusal(actions, problem);
  }
  return { first, clusters, axes, axesByTrace };
}

/** Fills in the clusters' states and changes, and gives the first state. */
function seat(
  start: Expansion,
  clusters: Cluster[],
  plainer: Plainer,
  spares: Seating['spares'],
): Flattened {
  const counts = start.families.map(({ parts }) => parts.length);
  for (const { families } of clusters.flatMap(({ expansions }) => expansions)) {
    families.forEach(
      ({ parts }, input) => (counts[input] = Math.max(counts[input]!, parts.length)),
    );
  }
  const colored = new Set<number>();
  const flatten = (one: Expansion): Flattened => plainer.flatten(one, { counts, spares, colored });
  const flattenAll = (): Flattened => {
    const first = flatten(start);
    for (const cluster of clusters)
      cluster.states = [first, ...cluster.expansions.slice(1).map(flatten)];
    return first;
  };
  let first = flattenAll();
  // A colour that is written in one state is written in all, so that fewer controls must set it.
  for (const { origins } of clusters.flatMap(({ states }) => states)) {
    origins.forEach(({ recolored }, index) => recolored && colored.add(index));
  }
  if (colored.size > 0) first = flattenAll();
  for (const cluster of clusters) cluster.changes = changesIn(cluster);
  return first;
}

function changesIn({ histories, states }: Cluster): Places[] {
  return histories.kinds.map(({ junctions }) => {
    const places: Places = new Map();
    for (const { from } of junctions) {
      for (const state of from)
        addDifferences(states[from[0]!]!.figure, states[state]!.figure, places);
    }
    return places;
  });
}
