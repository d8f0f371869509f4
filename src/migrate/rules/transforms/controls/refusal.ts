import { Refusal } from '../../../types.js';
import type { Action } from './actions.js';

const MOST_NAMED = 6;

/** Plain traces cannot follow these actions, which are named by their menus, sliders or frames. */
export class ControlsRefusal extends Refusal {
  constructor(actions: readonly Pick<Action, 'owner'>[], problem: string) {
    const owners = [...new Set(actions.map(({ owner }) => owner))];
    const others = owners.length - MOST_NAMED + 1;
    const named = others > 1 ? [...owners.slice(0, MOST_NAMED - 1), `${others} others`] : owners;
    const names =
      named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named[0];
    super(owners[0]!, `${names}: ${problem}`);
  }
}
