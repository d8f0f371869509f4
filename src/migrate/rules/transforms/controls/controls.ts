import { isValueOrder } from '../../../../model/axis/categories.js';
import { statedOrders } from '../../../../model/axis/settings.js';
import { cached } from '../../../../figure/collections.js';
import { getPath } from '../../../../figure/path.js';
import { isAttributes, objectsIn, type Figure } from '../../../../figure/types.js';
import type { SubplotAxis } from '../../../../model/axis/axes.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { respell } from '../../../../model/transforms/options.js';
import { Refusal } from '../../../types.js';
import type { Plainer } from '../plainer.js';
import { LAYOUT, patchesTransforms, type Action } from './actions.js';
import { clearedBy, fragileAxes, foundAlike } from './axis-types.js';
import { rewriteControls } from './calls.js';
import { explore, type Exploration } from './explore.js';
import { rewriteFrames } from './frames.js';
import { moveOf } from './moves.js';
import { plansFor, restater } from './plan.js';
import { ControlsRefusal } from './refusal.js';

/** How a figure is to be made plain. Nothing has been edited yet. */
export interface Blueprint {
  first: Flattened;
  /** Every state that was looked at, the first included. */
  states: Flattened[];
  /** Edits the controls and frames in place, and gives an action of each that it edited. */
  rewrite(): Action[];
  /** The axes whose types the controls have to restate. */
  fragile: SubplotAxis[];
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
  return { first, states: [first], rewrite: () => [], fragile: [] };
}

function withControls(input: Figure, actions: Action[], plainer: Plainer): Blueprint {
  const figure = respelled(input);
  const transformed = transformedTraces(figure, actions);
  const moves = actions.map((action) => moveOf(action, transformed, figure));
  const blueprintFor = (exploration: Exploration): Blueprint => {
    const { first, clusters, axes, axesByTrace } = exploration;
    const seats = figure.data.map((): number[] => []);
    first.origins.forEach(({ input }, index) => seats[input]!.push(index));
    const plans = plansFor(actions, exploration, seats);
    const states = [first, ...clusters.flatMap((cluster) => cluster.states.slice(1))];
    const fragile = fragileAxes(states, axes, plainer.targets);
    const rewrite = (): Action[] => {
      const alike = foundAlike(states, fragile, plainer.targets);
      const cleared = new Map<Action, Set<string>>();
      const clearedPaths = (action: Action): Set<string> => {
        const move = { action, patches: action.patches };
        return new Set(clearedBy(move, figure, axesByTrace).map(({ path }) => path));
      };
      const findsItself = (action: Action, axis: SubplotAxis): boolean =>
        alike.has(axis) && cached(cleared, action, () => clearedPaths(action)).has(axis.path);
      const around = { first, states, fragile, findsItself, restate: restater(plans, first) };
      return [...rewriteControls(plans, around), ...rewriteFrames(plans, seats, transformed)];
    };
    return { first, states, rewrite, fragile };
  };

  // plotly.js throws when it orders an axis by value and a trace on it is hidden.
  if (statedOrders(figure).some(isValueOrder))
    return blueprintFor(explore(figure, moves, plainer, 'empty'));

  // Hiding spare traces reads best, but clashes with a control that sets `visible` itself.
  const exploration = explore(figure, moves, plainer, 'hidden');
  try {
    return blueprintFor(exploration);
  } catch (error) {
    const canHaveSpares = exploration.first.origins.length > figure.data.length;
    if (!(error instanceof Refusal && canHaveSpares)) throw error;
    return blueprintFor(explore(figure, moves, plainer, 'empty'));
  }
}

/** The traces that have transforms, or that an action gives some. */
function transformedTraces({ data }: Figure, actions: Action[]): Set<number> {
  const transformed = new Set(
    [...data.keys()].filter((index) => getPath(data[index], ['transforms'])),
  );
  for (const [trace, patch] of actions.flatMap(({ patches }) => [...patches])) {
    if (trace !== LAYOUT && patchesTransforms(patch)) transformed.add(trace);
  }
  return transformed;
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
      throw new ControlsRefusal([action], problem);
    }
  }
  for (const key of ['updatemenus', 'sliders', 'updatemenudefaults', 'sliderdefaults']) {
    const owner = `layout.template.layout.${key}`;
    if (objectsIn([getPath(figure, owner)].flat()).some(matters))
      throw new ControlsRefusal([{ owner }], problem);
  }
}
