import type { Figure } from '../../../../figure/types.js';
import type { Expansion, Family } from '../../../../model/transforms/expand.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { pointsOf } from '../../../../model/transforms/length.js';
import { LIMITS } from '../limits.js';
import { LAYOUT } from './actions.js';
import type { Places } from './differences.js';
import { historiesOf, type Histories, type Move } from './histories.js';
import { ControlsRefusal } from './refusal.js';

/** Input traces whose states are followed together, while the others stay as they were first. */
export interface Cluster {
  traces: Set<number>;
  histories: Histories;
  /** One for each state. The first is the figure as it stands. */
  expansions: Expansion[];
  states: Flattened[];
  /** For each kind of move, the places that it can change. */
  changes: Places[];
}

/** The sets of traces that the same moves touch. */
export function tracesMovedAlike(moves: Move[]): Set<number>[] {
  const movers = new Map<number, number[]>();
  moves.forEach(({ patches }, at) => {
    for (const trace of patches.keys()) if (!movers.get(trace)?.push(at)) movers.set(trace, [at]);
  });
  // The layout reaches every trace.
  if (movers.has(LAYOUT)) return [new Set(movers.keys())];
  const sets = new Map<string, Set<number>>();
  for (const [trace, list] of movers) {
    const key = list.join();
    sets.set(key, (sets.get(key) ?? new Set<number>()).add(trace));
  }
  return [...sets.values()];
}

/** Expands the figure in every state that the moves can bring these traces into. */
export function clusterOf(
  traces: Set<number>,
  all: Move[],
  figure: Figure,
  expand: (history: Move[]) => Expansion,
): Cluster {
  const moves = all
    .map(({ action, patches }) => ({
      action,
      patches: new Map([...patches].filter(([trace]) => traces.has(trace))),
    }))
    .filter(({ patches }) => patches.size > 0);
  const refuse = (problem: string): Error =>
    new ControlsRefusal(
      moves.map(({ action }) => action),
      problem,
    );

  const histories = historiesOf(moves, moves.length + LIMITS.states);
  if (!histories) throw refuse(`they combine into more than ${LIMITS.states} states, the limit`);
  const moved = figure.data.filter((trace, index) => traces.has(index) && trace?.transforms);
  const rows = moved.reduce((sum, trace) => sum + pointsOf(trace), 0);
  const count = histories.states.length;
  if (count * rows > LIMITS.rowsRead) {
    throw refuse(`${count} states of ${rows} rows are over the limit of ${LIMITS.rowsRead} in all`);
  }
  let values = 0;
  const counted = new Set<Family>();
  const expansions = histories.states.map((history) => {
    const expansion = expand(history);
    for (const family of expansion.families) {
      if (counted.has(family)) continue;
      counted.add(family);
      for (const { state } of family.parts)
        if (state.step) values += state.length * state.columns.size;
    }
    if (values <= LIMITS.values) return expansion;
    throw refuse(`their precomputed data would be over the limit of ${LIMITS.values} values`);
  });
  return { traces, histories, expansions, states: [], changes: [] };
}
