import { deepEqual } from '../../../../figure/equal.js';
import { getPath, setOwn } from '../../../../figure/path.js';
import type { Attributes } from '../../../../figure/types.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { covers, LAYOUT, overlaps, patchFor, type Action, type Patches } from './actions.js';
import type { Cluster } from './cluster.js';
import { ownerIn, type Places } from './differences.js';
import type { Exploration } from './explore.js';
import { ControlsRefusal } from './refusal.js';

/** What an action must set in the plain figure, from whatever state it is used in. */
export interface ActionPlan {
  action: Action;
  patches: Patches;
  /** For each cluster that it moves, the states it can lead to. */
  outcomes: Map<Cluster, Flattened[]>;
}

const UNSETTLED = Symbol('differs from state to state');

/** `seats` has the plain traces of each input trace. Throws if an action needs different values. */
export function plansFor(
  actions: Action[],
  { clusters }: Exploration,
  seats: number[][],
): ActionPlan[] {
  const plans = new Map(actions.map((action) => [action, passedOn(action, seats)]));
  for (const cluster of clusters) {
    cluster.histories.kinds.forEach(({ moves, junctions }, kind) => {
      moves.forEach(({ action, patches: own }, at) => {
        const plan = plans.get(action)!;
        const outcomes = junctions.map(({ to }) => cluster.states[to[at]!]!);
        plan.outcomes.set(cluster, outcomes);
        for (const [index, paths] of placesToSet(own, cluster.changes[kind]!, seats)) {
          const patch = patchFor(plan.patches, index);
          for (const path of paths) {
            const value = valueIn(outcomes, index, path);
            if (value === UNSETTLED) throw conflict(action, cluster, kind, index, path);
            for (const inner in patch)
              if (inner !== path && covers(path, inner)) delete patch[inner];
            setOwn(patch, path, value);
          }
        }
      });
    });
  }
  return [...plans.values()];
}

/** The action with each trace's values given to all its plain traces. */
function passedOn(action: Action, seats: number[][]): ActionPlan {
  const patches: Patches = new Map();
  for (const [trace, patch] of action.patches) {
    const kept = Object.entries(patch).filter(([path]) => !covers('transforms', path));
    for (const index of kept.length > 0 ? (seats[trace] ?? [LAYOUT]) : []) {
      patches.set(index, Object.fromEntries(kept));
    }
  }
  return { action, patches, outcomes: new Map() };
}

/** What the action sets itself, and what else changes with it. None lies inside another. */
function placesToSet(own: Patches, changes: Places, seats: number[][]): Map<number, string[]> {
  const places = new Map(Array.from(changes, ([index, paths]) => [index, [...paths]]));
  for (const [trace, patch] of own) {
    const paths = Object.keys(patch).filter((path) => !covers('transforms', path));
    for (const index of paths.length > 0 ? (seats[trace] ?? [LAYOUT]) : []) {
      places.set(index, [...new Set([...paths, ...(places.get(index) ?? [])])]);
    }
  }
  for (const [index, paths] of places) {
    const isOutermost = (path: string): boolean =>
      !paths.some((other) => other !== path && covers(other, path));
    places.set(index, paths.filter(isOutermost));
  }
  return places;
}

function valueIn(states: Flattened[], index: number, path: string): unknown {
  const at = ({ figure }: Flattened): unknown => getPath(ownerIn(figure, index), path) ?? null;
  const value = at(states[0]!);
  return states.every((state) => deepEqual(at(state), value)) ? value : UNSETTLED;
}

function conflict(
  action: Action,
  cluster: Cluster,
  kind: number,
  index: number,
  path: string,
): Error {
  const changesIt = (places: Places): boolean =>
    [...(places.get(index) ?? [])].some((other) => overlaps(other, path));
  const { kinds } = cluster.histories;
  const others = kinds.filter((_, at) => at !== kind && changesIt(cluster.changes[at]!));
  const actions = (others.length > 0 ? others : kinds).flatMap(({ moves }) =>
    moves.map((move) => move.action),
  );
  const input = cluster.states[0]!.origins[index]?.input;
  const subject = `${path} of ${input === undefined ? 'the layout' : `data[${input}]`}`;
  return new ControlsRefusal(
    [action, ...actions],
    `their effects combine, which no static figure can do (after ${action.path}, ${subject} depends on what was used before)`,
  );
}

/**
 * Gives the value that an attribute has after a plan that does not set it, if that is always the
 * same. One `restyle` sets the same attributes on all its traces, so it must then restate this.
 */
export function restater(
  plans: ActionPlan[],
  first: Flattened,
): (plan: ActionPlan, index: number, path: string) => Attributes | undefined {
  const written: Places = new Map();
  for (const [index, patch] of plans.flatMap(({ patches }) => [...patches])) {
    const paths = written.get(index) ?? written.set(index, new Set()).get(index)!;
    for (const path of Object.keys(patch)) paths.add(path);
  }
  return (plan, index, path) => {
    const changes = (places: Places): boolean =>
      [...(places.get(index) ?? [])].some((other) => overlaps(other, path));
    if (!changes(written)) return { value: valueIn([first], index, path) };
    const followed = [...plan.outcomes].find(([cluster]) => cluster.changes.some(changes));
    const value = followed ? valueIn(followed[1], index, path) : UNSETTLED;
    return value === UNSETTLED ? undefined : { value };
  };
}
