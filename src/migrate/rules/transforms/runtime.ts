// Transforms that stay on plotly.js 3 and 4, where figshift's runtime applies them.
import { deepEqual } from '../../../figure/equal.js';
import type { Figure } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { flattenExpansion, type Flattened } from '../../../model/transforms/flatten/flatten.js';
import { isBuiltIn } from '../../../model/transforms/registry.js';
import { Refusal, type RuleContext } from '../../types.js';
import type { Action } from './controls/actions.js';
import { statesOf } from './controls/states.js';
import { declareFaults, declareIgnored } from './faults/declare.js';
import { warnOfHover } from './hover.js';
import { Plainer } from './plainer.js';
import { DATA, inputsOf, neighbouringTraces } from './reach.js';

export const RUNTIME_ADVICE =
  'With --runtime the figure keeps its transforms, and figshift/runtime applies them';

/** For a figure that the runtime draws already, or that plotly.js 1 or 2 draws beside it. */
export function stayWithRuntime(figure: Figure, actions: Action[], context: RuleContext): void {
  if (!atLeast(context.from, '3')) declareChanges(statesOf(figure, actions, context), context);
  requireRuntime(figure, context);
}

/** For a figure that plain traces cannot serve, because of the `obstacle`. */
export function moveToRuntime(
  figure: Figure,
  actions: Action[],
  obstacle: Refusal,
  context: RuleContext,
): void {
  const states = statesOf(figure, actions, context, (refusal) => {
    throw refusal;
  });
  refusePlugins(states, obstacle);
  if (atLeast(context.from, '3')) declareIgnored(states, context, true);
  else declareChanges(states, context);
  context.warn(
    obstacle.path,
    `the transforms are kept, so whatever shows this figure needs figshift/runtime. ${obstacle.message}`,
  );
  requireRuntime(figure, context);
}

export function requireRuntime(figure: Figure, context: RuleContext): void {
  const calendars = /calendar"[:,](?!"gregorian"|null)/.test(JSON.stringify(figure));
  context.needsRuntime({ calendars });
}

/** The name of a transform that the runtime lacks. */
export function pluginIn(states: Flattened[]): string | undefined {
  const links = states.flatMap(({ expansion }) => expansion.families.flatMap(({ chain }) => chain));
  return links.find(({ module }) => !isBuiltIn(module))?.module.name;
}

function refusePlugins(states: Flattened[], { path, message }: Refusal): void {
  const plugin = pluginIn(states);
  if (!plugin) return;
  const step = 'draw the figure with withTransforms(Plotly), and register the plugin there';
  throw new Refusal(path, `${message}. The runtime lacks the transform ${plugin}: ${step}`);
}

function declareChanges(states: Flattened[], context: RuleContext): void {
  declareFaults(states, context, true);
  warnOfHover(states, context, true);
  const plainer = new Plainer(context, false);
  const unkept = new Map<number, Set<string>>();
  for (const { expansion } of states) {
    const [wanted, drawn] = [plainer.flatten(expansion), flattenExpansion(expansion)];
    wanted.figure.data.forEach((trace, at) => {
      const { input } = wanted.origins[at]!;
      for (const key of Object.keys(trace)) {
        if (deepEqual(trace[key], drawn.figure.data[at]![key])) continue;
        unkept.set(input, (unkept.get(input) ?? new Set<string>()).add(key));
      }
    });
  }
  for (const [input, keys] of unkept) {
    context.differs({
      path: `data[${input}]`,
      message: `plotly.js ${context.from} chose its ${[...keys].join(' and ')} from the rows before the transforms; the runtime goes by the rows that are drawn`,
      scope: { aspects: DATA, traces: inputsOf(states[0]!, neighbouringTraces(states[0]!, input)) },
    });
  }
}
