// A menu or slider whose items all set one attribute watches it, and marks the item that has its
// value as active. Items that set precomputed data set several, so theirs no longer does.
import { groupBy } from '../../../../figure/collections.js';
import { deepEqual } from '../../../../figure/equal.js';
import { isAttributes } from '../../../../figure/types.js';
import type { Flattened } from '../../../../model/transforms/flatten/flatten.js';
import type { RuleContext } from '../../../types.js';
import { DATA, neighbouringTraces } from '../reach.js';
import { LAYOUT, type Action } from './actions.js';

type Setting = [trace: number, path: string, value: unknown];

/** `rewritten` are the actions that no longer set what they did. */
export function reportFollowing(
  actions: Action[],
  rewritten: Action[],
  first: Flattened,
  context: RuleContext,
): void {
  const edited = new Set(rewritten.map(({ owner }) => owner));
  const setters = groupBy(
    actions.flatMap((action) => settingsOf(action).map((setting) => ({ action, setting }))),
    ({ setting }) => placeOf(setting),
  );
  for (const [owner, own] of groupBy(actions, (action) => action.owner)) {
    const watched = edited.has(owner) ? watchedBy(own) : undefined;
    if (!watched) continue;
    const other = setters.get(placeOf(watched[0]!))!.find(({ action }) => action.owner !== owner);
    const offs = own.filter((action) => 'key' in action && action.key === 'args2');
    if (offs.length > 0 && (other || offs.some((off) => readsAsOn(off, watched)))) {
      const inputs = own
        .flatMap(({ patches }) => [...patches.keys()])
        .filter((at) => at !== LAYOUT);
      const traces = [...new Set(inputs.flatMap((input) => neighbouringTraces(first, input)))];
      context.differs({
        path: owner,
        message: `plotly.js ${context.from} set this toggle's state from the value of ${watched[0]![1]}, and could apply one side twice; now its sides take turns`,
        scope: { aspects: [...DATA, 'name'], traces, steps: [owner] },
      });
    } else if (other) {
      const message = `its active item followed what ${other.action.owner} set, and now moves only when it is used`;
      context.warn(owner, message);
    }
  }
}

function settingsOf({ patches }: Action): Setting[] {
  return [...patches].flatMap(([trace, patch]) =>
    Object.entries(patch).map(([path, value]): Setting => [trace, path, value]),
  );
}

function placeOf([trace, path]: Setting): string {
  return `${trace} ${path}`;
}

/** What each item sets on its first trace, if all set the same one attribute. */
function watchedBy(actions: Action[]): Setting[] | undefined {
  const items = actions.filter((action) => !('key' in action) || action.key === 'args');
  const settings = items.map((action) => ('key' in action ? settingsOf(action) : []));
  const firsts = settings.flatMap((all) => all.slice(0, 1));
  const isOne = (all: Setting[]): boolean =>
    all.length > 0 &&
    placeOf(all[0]!) === placeOf(firsts[0]!) &&
    all.every(([, path, value]) => path === all[0]![1] && deepEqual(value, all[0]![2]));
  return settings.length > 0 && settings.every(isOne) ? firsts : undefined;
}

/** Values are told apart by their text, which is the same for any two lists of so many objects. */
function readsAsOn(off: Action, ons: Setting[]): boolean {
  const textOf = (value: unknown): string =>
    Array.isArray(value) ? value.map(textOf).join() : isAttributes(value) ? '{}' : `${value ?? ''}`;
  const value = settingsOf(off).find((one) => placeOf(one) === placeOf(ons[0]!))?.[2];
  return ons.some(([, , on]) => textOf(on) === textOf(value) && !deepEqual(on, value));
}
