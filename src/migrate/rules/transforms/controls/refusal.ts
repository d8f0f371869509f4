import { Refusal } from '../../../types.js';
import type { Action } from './actions.js';

/** Fails the figure because of these actions, which are named by their menus, sliders or frames. */
export function refuseControls(
  actions: readonly Pick<Action, 'owner'>[],
  problem: string,
): Refusal {
  const owners = [...new Set(actions.map(({ owner }) => owner))];
  const names =
    owners.length > 1 ? `${owners.slice(0, -1).join(', ')} and ${owners.at(-1)}` : owners[0];
  return new Refusal(
    owners[0]!,
    `${names}: ${problem}. To keep the transforms and these controls working, ` +
      'draw the figure with withTransforms(Plotly) from figshift/runtime',
  );
}
