import type { Figure } from '../../../../figure/types.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { pointsOf } from '../../../../model/transforms/length.js';
import { Refusal, type RuleContext } from '../../../types.js';
import { LIMITS } from '../limits.js';
import { Plainer } from '../plainer.js';
import type { Action } from './actions.js';
import { blueprintOf } from './controls.js';
import { ControlsRefusal } from './refusal.js';

/**
 * The states in which to check a figure whose transforms stay. Controls that no plain figure could
 * follow together are tried one by one. `onBroken` hears of transforms that cannot be applied.
 */
export function statesOf(
  figure: Figure,
  actions: Action[],
  context: RuleContext,
  onBroken?: (refusal: Refusal) => void,
): Flattened[] {
  const statesAfter = (some: Action[]): Flattened[] => {
    try {
      return blueprintOf(figure, some, new Plainer(context, some.length > 0)).states;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!(error instanceof ControlsRefusal)) onBroken?.(error);
      if (some.length > 1 && canTryEach(figure, some))
        return some.flatMap((action) => statesAfter([action]));
      context.warn(error.path, `not checked for what is now drawn differently: ${error.message}`);
      return some.length > 0 ? statesAfter([]) : [];
    }
  };
  return statesAfter(actions);
}

function canTryEach({ data }: Figure, { length }: Action[]): boolean {
  const rows = data.reduce((sum, trace) => sum + (trace?.transforms ? pointsOf(trace) : 0), 0);
  return Math.min(length, data.length) <= LIMITS.clusters && length * rows <= LIMITS.values;
}
