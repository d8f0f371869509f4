import { getPath } from '../../../figure/path.js';
import { isAttributes, objectsIn, type Figure } from '../../../figure/types.js';
import type { Flattened, Seating } from '../../../transforms/flatten/flatten.js';
import { respell } from '../../../transforms/options.js';
import { Refusal } from '../../types.js';
import type { Plainer } from '../plainer.js';
import { LAYOUT, setsTransforms, type Action } from './actions.js';
import { fragileAxes } from './axis-types.js';
import { rewriteControl, type CallPlan } from './calls.js';
import { explore, type Exploration } from './explore.js';
import { rewriteFrame, type FramePlan } from './frames.js';
import { moveOf } from './moves.js';
import { plansFor, restater, type Plan } from './plan.js';
import { refuseControls } from './refusal.js';

/** How a figure is to be made plain. Nothing has been edited yet. */
export interface Blueprint {
  first: Flattened;
  /** Every state that was looked at, the first included. */
  states: Flattened[];
  /** Edits the controls and frames in place, and gives the paths of those it edited. */
  rewrite(): string[];
}

export function blueprintOf(figure: Figure, actions: Action[], plainer: Plainer): Blueprint {
  const blueprint =
    actions.length > 0 ? withControls(figure, actions, plainer) : still(figure, plainer);
  if (actions.length > 0 || figure.layout?.template) {
    checkForNestedControls(figure, actions, blueprint.first.origins.length > figure.data.length);
  }
  return blueprint;
}

function still(figure: Figure, plainer: Plainer): Blueprint {
  const first = plainer.flatten(plainer.expand(figure));
  return { first, states: [first], rewrite: () => [] };
}

function withControls(input: Figure, actions: Action[], plainer: Plainer): Blueprint {
  const transformed = new Set(
    [...input.data.keys()].filter((index) => getPath(input.data[index], ['transforms'])),
  );
  for (const [trace, patch] of actions.flatMap(({ patches }) => [...patches])) {
    if (trace !== LAYOUT && setsTransforms(patch)) transformed.add(trace);
  }
  const figure = respelled(input);
  const moves = actions.map((action) => moveOf(action, transformed, figure));
  const attempt = (spares: Seating['spares']): [Exploration, number[][], Plan[]] => {
    const exploration = explore(figure, moves, plainer, spares);
    const seats = figure.data.map((): number[] => []);
    exploration.first.origins.forEach(({ input }, index) => seats[input]!.push(index));
    hasSpares = seats.some((indices) => indices.length > 1);
    return [exploration, seats, plansFor(actions, exploration, seats)];
  };
  let hasSpares = false;
  // Hiding spare traces reads best, but clashes with a control that sets `visible` itself.
  const [{ first, clusters, axes }, seats, plans] = firstThatWorks(
    () => attempt('hidden'),
    () => (hasSpares ? attempt('empty') : undefined),
  );
  const states = [first, ...clusters.flatMap((cluster) => cluster.states)];

  const rewrite = (): string[] => {
    const fragile = fragileAxes(states, axes, plainer.targets);
    const around = { first, states, fragile, restate: restater(plans, first) };
    const edited: string[] = [];
    const byControl = new Map<string, CallPlan[]>();
    for (const plan of plans) {
      const { action } = plan;
      if ('frame' in action) {
        if (rewriteFrame(plan as FramePlan, seats, transformed)) edited.push(action.path);
      } else {
        const { path } = action.control;
        byControl.set(path, [...(byControl.get(path) ?? []), plan as CallPlan]);
      }
    }
    for (const [path, list] of byControl) if (rewriteControl(list, around)) edited.push(path);
    return edited;
  };
  return { first, states, rewrite };
}

function firstThatWorks<T>(preferred: () => T, fallback: () => T | undefined): T {
  try {
    return preferred();
  } catch (error) {
    const result = error instanceof Refusal ? fallback() : undefined;
    if (result === undefined) throw error;
    return result;
  }
}

/** plotly.js reads older spellings once, on first drawing, and controls then see today's. */
function respelled(figure: Figure): Figure {
  const data = figure.data.map((trace) => {
    if (!Array.isArray(trace?.transforms)) return trace;
    const transforms = trace.transforms.map((one: unknown) =>
      isAttributes(one) ? respell(one) : one,
    );
    return { ...trace, transforms };
  });
  return { ...figure, data };
}

/** Controls that other controls or the template bring are not followed, so they must not matter. */
function checkForNestedControls(figure: Figure, actions: Action[], multiplies: boolean): void {
  const matters = (value: unknown): boolean => {
    const text = JSON.stringify(value) ?? '';
    return /args2?("|\[)/.test(text) && (multiplies || text.includes('transforms'));
  };
  const problem =
    'it defines the arguments of other buttons or steps, which figshift does not follow';
  for (const action of actions) {
    const entries = Object.entries(action.patches.get(LAYOUT) ?? {});
    if (matters(entries.filter(([path]) => /^(updatemenus|sliders)\b/.test(path)))) {
      throw refuseControls([action], problem);
    }
  }
  for (const key of ['updatemenus', 'sliders', 'updatemenudefaults', 'sliderdefaults']) {
    const owner = `layout.template.layout.${key}`;
    if (objectsIn([getPath(figure, owner)].flat()).some(matters))
      throw refuseControls([{ owner }], problem);
  }
}
