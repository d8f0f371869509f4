import { clone } from '../../../../figure/clone.js';
import { groupBy } from '../../../../figure/collections.js';
import { deepEqual } from '../../../../figure/equal.js';
import { isEncodedArray } from '../../../../figure/arrays.js';
import { setOwn } from '../../../../figure/path.js';
import { isAttributes, type Attributes } from '../../../../figure/types.js';
import type { SubplotAxis } from '../../../../model/axis/axes.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import { LAYOUT, overlaps, type Action } from './actions.js';
import { retypes } from './axis-types.js';
import { frameOf } from './frames.js';
import { swapsData } from './moves.js';
import type { ActionPlan, restater } from './plan.js';
import { ControlsRefusal } from './refusal.js';

type CallPlan = ActionPlan & { action: Extract<Action, { control: unknown }> };

interface Surroundings {
  first: Flattened;
  states: Flattened[];
  /** The axes whose types must be restated with new coordinates. */
  fragile: SubplotAxis[];
  /** Whether the source looked for the axis's type anew here, and the plain traces give the same. */
  findsItself(action: Action, axis: SubplotAxis): boolean;
  restate: ReturnType<typeof restater>;
}

interface Update {
  data: Attributes;
  layout: Attributes;
  traces: number[];
}

const AT_ONCE = {
  mode: 'immediate',
  frame: { duration: 0, redraw: true },
  transition: { duration: 0 },
};
/** A frame would merge these, or miss the edits that they imply. */
const NOT_IN_A_FRAME = /range|\[|^(annotations|shapes|images|selections|updatemenus|sliders)\b/;

/** Rewrites buttons and steps in place, and gives an action of each that could not stay. */
export function rewriteControls(plans: ActionPlan[], around: Surroundings): Action[] {
  const calls = plans.filter((one): one is CallPlan => 'control' in one.action);
  const byControl = groupBy(calls, ({ action }) => action.control.path);
  return [...byControl.values()]
    .filter((list) => rewriteControl(list, around))
    .map(([plan]) => plan!.action);
}

/** A button's `args` and `args2` share its method, so they are rewritten together. */
function rewriteControl(plans: CallPlan[], around: Surroundings): boolean {
  const updates = plans.map((plan) => updateFor(plan, around));
  if (plans.every((plan, at) => isAsWritten(plan, updates[at], around.first))) return false;

  const { attributes, method } = plans[0]!.action.control;
  const isWhole = updates.every((update) => update !== undefined);
  const setsLayout = (update?: Update): boolean => Object.keys(update!.layout).length > 0;
  const needed = !isWhole
    ? 'animate'
    : method === 'update' || updates.some(setsLayout)
      ? 'update'
      : 'restyle';
  if (needed !== method) attributes.method = needed;
  plans.forEach((plan, at) => {
    const args = isWhole ? argsOf(updates[at]!, needed, around.first) : frameArgs(plan, around);
    attributes[plan.action.key] = clone(args);
  });
  return true;
}

function isAsWritten(
  { action, patches }: CallPlan,
  update: Update | undefined,
  { origins }: Flattened,
): boolean {
  if (!update || !deepEqual(update.layout, action.patches.get(LAYOUT) ?? {})) return false;
  // A call without a list of traces would reach the new ones too, as would an index out of range.
  const inputCount = (origins.at(-1)?.input ?? -1) + 1;
  const isForAll = update.traces.length > 0 && action.traceCount >= inputCount;
  if (origins.length > inputCount && (isForAll || action.overreaches)) return false;
  return (
    patches.size === action.patches.size &&
    [...patches].every(([index, patch]) => deepEqual(patch, action.patches.get(index)))
  );
}

/** Undefined where no `restyle` or `update` can do it. */
function updateFor(
  plan: CallPlan,
  { first, states, fragile, findsItself, restate }: Surroundings,
): Update | undefined {
  const traces = [...plan.patches.keys()].filter((index) => index !== LAYOUT).sort((a, b) => a - b);
  const paths = [...new Set(traces.flatMap((index) => Object.keys(plan.patches.get(index)!)))];
  if (paths.some((path, at) => paths.slice(0, at).some((other) => overlaps(path, other))))
    return undefined;
  if (paths.includes('orientation') && !setsItself(plan.action, 'orientation')) return undefined;

  const data: Attributes = {};
  for (const path of paths) {
    const cells = traces.map((index) => {
      const patch = plan.patches.get(index)!;
      return Object.hasOwn(patch, path) ? { value: patch[path] } : restate(plan, index, path);
    });
    if (cells.includes(undefined)) return undefined;
    const values = cells.map((cell) => cell!.value);
    const isShared = values.every((value) => typeof value !== 'object' && value === values[0]);
    setOwn(data, path, isShared ? values[0] : values);
  }

  const layout = { ...plan.patches.get(LAYOUT) };
  const outcomes = plan.outcomes.size === 1 ? [...plan.outcomes.values()][0]! : states;
  const isRetyped = fragile.length > 0 && retypes(plan.patches, first.figure);
  for (const axis of fragile) {
    if (Object.keys(layout).some((path) => overlaps(path, `${axis.path}.type`))) continue;
    const types = new Set(outcomes.map(({ expansion }) => expansion.scales.axes.typeOf(axis)));
    const isNew = types.size === 1 && !types.has(first.expansion.scales.axes.typeOf(axis));
    if (isRetyped ? findsItself(plan.action, axis) : !isNew) continue;
    if (types.size > 1) return undefined;
    layout[`${axis.path}.type`] = [...types][0];
  }
  return { data, layout, traces };
}

function setsItself({ patches }: Action, path: string): boolean {
  return [...patches.values()].some((patch) => Object.hasOwn(patch, path));
}

function argsOf({ data, layout, traces }: Update, method: string, first: Flattened): unknown[] {
  const isAll = traces.length === 0 || traces.length === first.figure.data.length;
  return [data, ...(method === 'update' ? [layout] : []), ...(isAll ? [] : [traces])];
}

/** A frame can set other attributes on each trace, and it leaves axis types alone. */
function frameArgs(
  { action, patches, outcomes }: CallPlan,
  { first, fragile }: Surroundings,
): unknown[] {
  const typeIn = ({ expansion }: Flattened, axis: SubplotAxis): unknown =>
    expansion.scales.axes.typeOf(axis);
  const isRetyped = (state: Flattened): boolean =>
    fragile.some((axis) => typeIn(state, axis) !== typeIn(first, axis));
  const needsRestyle = [...patches].some(([index, patch]) => {
    const replacesObject = Object.values(patch).some(
      (one) => isAttributes(one) && !isEncodedArray(one),
    );
    if (index === LAYOUT)
      return replacesObject || Object.keys(patch).some((path) => NOT_IN_A_FRAME.test(path));
    const own = action.patches.get(first.origins[index]!.input) ?? {};
    return replacesObject || swapsData(own, first.figure.data[index]!);
  });
  const needsType =
    retypes(action.patches, first.expansion.figure) &&
    [...outcomes.values()].flat().some(isRetyped);
  if (needsType) {
    const problem = `the type of an axis after ${action.path} depends on what was used before`;
    throw new ControlsRefusal([action], problem);
  }
  if (needsRestyle) {
    const problem = `${action.path} would have to set different attributes on different traces in a way that no one call can`;
    throw new ControlsRefusal([action], problem);
  }
  return [frameOf(patches), AT_ONCE];
}
