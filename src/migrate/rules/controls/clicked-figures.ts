// What a figure is after one click, for each kind of thing that its buttons and sliders set.
import { groupBy } from '../../../figure/collections.js';
import { controlsOf, type Control } from '../../../figure/controls.js';
import { InvalidCall } from '../../../figure/edit.js';
import { isAttributes, type Figure } from '../../../figure/types.js';
import { applyCall } from '../../../model/plot/apply.js';

const METHODS = /^(restyle|relayout|update)$/;
/** Nearly all controls set these, too many to follow here. Some rules follow them by themselves. */
const ROUTINE =
  /^(visible|[xyz]|annotations|shapes|transforms|sliders|updatemenus)\b|(^|\.)(title|range|autorange)\b/;
/** Their values are words of the author's, and no choice among ways to draw. */
const FREE_TEXT = /(text|name|color)$/;

/** The paths of the controls that set alike, but for numbers, data and the traces that they name. */
export function kindsOfClick(figure: Figure): string[][] {
  const controls = controlsOf(figure).filter(({ method }) => METHODS.test(method));
  const kinds = groupBy(controls, (control) => JSON.stringify(settingsOf(control)));
  kinds.delete('[]');
  return Array.from(kinds.values(), (alike) => alike.map(({ path }) => path));
}

function settingsOf({ attributes: { args } }: Control): unknown[] {
  if (!Array.isArray(args)) return [];
  const updates = typeof args[0] === 'string' ? [{ [args[0]]: args[1] }] : args.slice(0, 2);
  return updates.flatMap((update) => outlineOf(update, ''));
}

function outlineOf(value: unknown, path: string): unknown[] {
  if (ROUTINE.test(path)) return [];
  if (isAttributes(value)) {
    return Object.entries(value).flatMap(([key, inner]) =>
      outlineOf(inner, path ? `${path}.${key}` : key),
    );
  }
  if (path === '') return [];
  const first: unknown = Array.isArray(value) ? value[0] : value;
  const isChoice =
    typeof first === 'boolean' || (typeof first === 'string' && !FREE_TEXT.test(path));
  return [path, isChoice ? first : typeof first];
}

/** The figure itself where plotly.js would throw. */
export function afterClick(figure: Figure, path: string): Figure {
  try {
    return applyCall(figure, { method: 'press', args: [path] });
  } catch (error) {
    if (error instanceof InvalidCall) return figure;
    throw error;
  }
}
