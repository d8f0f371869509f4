import { groupBy } from '../../figure/collections.js';
import { controlsOf, type Control } from '../../figure/controls.js';
import type { Figure } from '../../figure/types.js';
import { framesByName } from './frames.js';
import type { Call } from './types.js';

interface Tour {
  /** Each control and each frame, once. */
  stops: Call[];
  /** All of them forwards and backwards; then the menus in turns, since their effects can combine. */
  route: Call[];
}

/** A way through everything that a reader can press or play. */
export function tourOfControls(figure: Figure): Tour {
  const controls = controlsOf(figure);
  const presses = controls.flatMap((control) =>
    // A button with `args2` toggles, so it takes a second press to see both sides.
    Array<Call>(control.attributes.args2 ? 2 : 1).fill(press(control)),
  );
  const frames = Array.from(framesByName(figure).keys(), (name): Call => ({
    method: 'animate',
    args: [[name]],
  }));
  const thereAndBack = (calls: Call[]): Call[] => [...calls, ...calls.toReversed().slice(1)];
  return {
    stops: [...new Set(presses), ...frames],
    route: [...thereAndBack(presses), ...thereAndBack(frames), ...inTurns(controls)],
  };
}

function press({ path }: Control): Call {
  return { method: 'press', args: [path] };
}

/** The last, the middle and the first control of each menu or slider, one menu after the other. */
function inTurns(controls: Control[]): Call[] {
  const menus = groupBy(controls, ({ owner }) => owner);
  if (menus.size < 2) return [];
  return [1, 0.5, 0].flatMap((share) =>
    Array.from(menus.values(), (menu) => press(menu[Math.round(share * (menu.length - 1))]!)),
  );
}
