import { controlsOf } from '../figure/controls.js';
import { objectsIn, type Figure } from '../figure/types.js';
import type { Call } from '../plot/types.js';

/** Every control and then every named frame, each forwards and backwards. */
export function tourOf(figure: Figure): Call[] {
  const presses = controlsOf(figure).flatMap(({ path, attributes }): Call[] => {
    const press: Call = { method: 'press', args: [path] };
    // A button with `args2` toggles, so it takes a second press to see both sides.
    return attributes.args2 ? [press, press] : [press];
  });
  const frames = objectsIn(figure.frames)
    .filter(([, frame]) => frame.name != null)
    .map(([, frame]): Call => ({ method: 'animate', args: [[String(frame.name)]] }));
  return [presses, frames].flatMap((calls) => [...calls, ...calls.toReversed().slice(1)]);
}

/** The moment after a call, for messages. */
export function describeStep(call: Call | undefined): string {
  if (!call) return 'as first drawn';
  if (call.method === 'press') return `after pressing ${call.args[0]}`;
  return `after ${call.method}(${JSON.stringify(call.args).slice(1, -1)})`;
}
