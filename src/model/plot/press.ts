import { controlAt } from '../../figure/controls.js';
import { getPath } from '../../figure/path.js';
import type { Attributes, Figure } from '../../figure/types.js';
import { InvalidCall, withValue } from '../../figure/edit.js';
import type { ApiMethod, Call } from './types.js';

const METHODS = ['restyle', 'relayout', 'update', 'animate'];

/**
 * A click on the button or slider step at `path`: the figure with that control marked active, and
 * the call that the click makes, if any, with the place of its arguments.
 * An active button that has `args2` switches off with them.
 */
export function press(
  figure: Figure,
  path: string,
): { figure: Figure; call?: Call; argsPath?: string } {
  const control = controlAt(figure, path);
  if (!control) throw new InvalidCall(`${path} is not a button or a slider step`);
  const { args, args2, visible, execute } = control.attributes;
  const owner = getPath(figure, control.owner) as Attributes;
  const shows = visible !== false && (control.method === 'skip' || Array.isArray(args));
  if (!shows || owner.visible === false || execute === false) return { figure };

  const index = Number(/(\d+)\]$/.exec(path)![1]);
  const toggles = Array.isArray(args2) && control.owner.startsWith('layout.updatemenus');
  const switchesOff = toggles && (owner.active ?? 0) === index;
  const marked = withValue(figure, `${control.owner}.active`, switchesOff ? -1 : index) as Figure;
  if (control.method === 'skip') return { figure: marked };
  const method = (METHODS.includes(control.method) ? control.method : 'restyle') as ApiMethod;
  const side = switchesOff ? 'args2' : 'args';
  const call = { method, args: control.attributes[side] as unknown[] };
  return { figure: marked, call, argsPath: `${path}.${side}` };
}
