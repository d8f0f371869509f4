import { HIDDEN_ENTRIES } from '../figure/controls.js';
import type { Figure } from '../figure/types.js';
import { tourOfControls } from '../model/plot/tour.js';
import type { Call } from '../model/plot/types.js';

export const FIRST_DRAWN = 'as first drawn';
const HIDDEN_SHOWN = 'with the hidden traces shown';

/** Every control and frame, and at the end the traces that are hidden in the legend. */
export function tourOf(figure: Figure): Call[] {
  const { route } = tourOfControls(figure);
  return hidesInLegend(figure) ? [...route, { method: 'press', args: [HIDDEN_ENTRIES] }] : route;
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
  if (!call) return FIRST_DRAWN;
  if (call.method !== 'press')
    return `after ${call.method}(${JSON.stringify(call.args).slice(1, -1)})`;
  const [path] = call.args;
  return path === HIDDEN_ENTRIES ? HIDDEN_SHOWN : `after pressing ${path}`;
}

/** The control that a call works, as scopes name it. */
export function controlOf(call: Call): string {
  return call.method === 'press' ? call.args[0] : 'frames';
}
