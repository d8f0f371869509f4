import { asColumn, isEncodedArray, isTypedArray } from '../../../figure/arrays.js';
import type { Figure } from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import type { RuleContext } from '../../types.js';
import type { Action } from './controls/actions.js';
import type { Blueprint } from './controls/controls.js';
import { ControlsRefusal } from './controls/refusal.js';
import { pluginIn, RUNTIME_ADVICE } from './runtime.js';

const MANY_TIMES = 5;
/** They take about as many bytes as the runtime, which could save nothing on fewer. */
const FEW_VALUES = 20_000;

/**
 * Rewrites the controls and frames, which fills them with data. If the figure grows
 * many times as large, this warns, or refuses where the runtime can take over.
 */
export function mindingGrowth(
  figure: Figure,
  { rewrite, states }: Blueprint,
  { to, options, warn }: RuleContext,
): Action[] {
  const inControls = (): number =>
    countValues([figure.frames, figure.layout?.updatemenus, figure.layout?.sliders]);
  const written = inControls();
  const rewritten = rewrite();
  const added = inControls() - written;
  const times = added < FEW_VALUES ? 1 : 1 + added / (countValues(figure) - added);
  if (times < MANY_TIMES) return rewritten;

  const problem = `with the data for each step written out, the figure is about ${Math.round(times)} times as large`;
  const refusal = new ControlsRefusal(rewritten, problem);
  if (!atLeast(to, '3') || pluginIn(states)) warn(refusal.path, refusal.message);
  else if (options.runtime) throw refusal;
  else warn(refusal.path, `${refusal.message}. ${RUNTIME_ADVICE}`);
  return rewritten;
}

function countValues(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  if (isTypedArray(value) || isEncodedArray(value)) return asColumn(value)?.length ?? 1;
  let count = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    count += countValues(item);
  return count;
}
