import { Refusal } from '../../../types.js';
import type { Action } from './actions.js';

/** Plain traces cannot follow these actions, which are named by their menus, sliders or frames. */
export class ControlsRefusal extends Refusal {
  constructor(actions: readonly Pick<Action, 'owner'>[], problem: string) {
    const owners = [...new Set(actions.map(({ owner }) => owner))];
    const names =
      owners.length > 1 ? `${owners.slice(0, -1).join(', ')} and ${owners.at(-1)}` : owners[0];
    super(owners[0]!, `${names}: ${problem}`);
  }
}
