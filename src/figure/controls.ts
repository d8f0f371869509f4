import { getOwn } from './path.js';
import { objectsIn, type Attributes, type Figure } from './types.js';

/** A menu button or a slider step. */
export interface Control {
  /** Its place in the figure, such as `layout.updatemenus[0].buttons[1]`. */
  path: string;
  /** The place of its menu or slider. */
  owner: string;
  /** The plotly.js method it calls, with the default filled in. */
  method: string;
  /** The button or step itself, with its `args`, `args2` and `label`. */
  attributes: Attributes;
}

const KINDS = [
  ['updatemenus', 'buttons'],
  ['sliders', 'steps'],
] as const;

/** Every button and slider step of a figure's layout, in order. */
export function controlsOf(figure: Figure): Control[] {
  const controls: Control[] = [];
  for (const [owners, items] of KINDS) {
    for (const [ownerIndex, holder] of objectsIn(getOwn(figure.layout, owners))) {
      const owner = `layout.${owners}[${ownerIndex}]`;
      for (const [index, attributes] of objectsIn(holder[items])) {
        const method = typeof attributes.method === 'string' ? attributes.method : 'restyle';
        controls.push({ path: `${owner}.${items}[${index}]`, owner, method, attributes });
      }
    }
  }
  return controls;
}
