import { HIDDEN_ENTRIES } from '../engine/perform.js';
import { controlsOf, type Control } from '../figure/controls.js';
import type { Figure } from '../figure/types.js';
import { framesByName } from '../plot/frames.js';
import type { Call } from '../plot/types.js';

export const HIDDEN_SHOWN = 'with the hidden traces shown';

/**
 * Every control and then every frame, forwards and backwards; then the menus in turns, since their
 * effects can combine. Traces that are hidden in the legend are shown at the end.
 */
export function tourOf(figure: Figure): Call[] {
  const controls = controlsOf(figure);
  const presses = controls.flatMap((control) =>
    // A button with `args2` toggles, so it takes a second press to see both sides.
    control.attributes.args2 ? [press(control), press(control)] : [press(control)],
  );
  const frames = Array.from(framesByName(figure).keys(), (name): Call => ({
    method: 'animate',
    args: [[name]],
  }));
  const showHidden: Call[] = hidesInLegend(figure)
    ? [{ method: 'press', args: [HIDDEN_ENTRIES] }]
    : [];
  return [
    ...[presses, frames].flatMap((calls) => [...calls, ...calls.toReversed().slice(1)]),
    ...inTurns(controls),
    ...showHidden,
  ];
}

function press({ path }: Control): Call {
  return { method: 'press', args: [path] };
}

/** The last, the middle and the first control of each menu or slider, one menu after the other. */
function inTurns(controls: Control[]): Call[] {
  const menus = new Map<string, Control[]>();
  for (const control of controls) {
    if (!menus.get(control.owner)?.push(control)) menus.set(control.owner, [control]);
  }
  if (menus.size < 2) return [];
  return [1, 0.5, 0].flatMap((share) =>
    Array.from(menus.values(), (menu) => press(menu[Math.round(share * (menu.length - 1))]!)),
  );
}

/** Looks at attributes only, so that it takes no longer for a million points. */
function hidesInLegend(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === 'legendonly';
  if (ArrayBuffer.isView(value)) return false;
  return Object.entries(value).some(
    ([key, inner]) =>
      (/visible$/.test(key) ||
        !Array.isArray(inner) ||
        key === 'args' ||
        typeof inner[0] === 'object') &&
      hidesInLegend(inner),
  );
}

/** The moment after a call, for messages. */
export function describeStep(call: Call | undefined): string {
  if (!call) return 'as first drawn';
  if (call.method !== 'press')
    return `after ${call.method}(${JSON.stringify(call.args).slice(1, -1)})`;
  const [path] = call.args;
  return path === HIDDEN_ENTRIES ? HIDDEN_SHOWN : `after pressing ${path}`;
}
