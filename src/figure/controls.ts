import { getOwn, getPath, parsePath } from './path.js';
import { isAttributes, objectsIn, type Attributes, type Figure } from './types.js';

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

/** Stands in place of a control's path for every legend entry that is switched off. */
export const HIDDEN_ENTRIES = 'legend';

const KINDS = [
  ['updatemenus', 'buttons'],
  ['sliders', 'steps'],
] as const;

/** Whether a figure has frames, menus or sliders, which may set anything later. */
export function hasControls({ layout, frames }: Figure): boolean {
  return (
    Boolean(frames?.length) || hasMenus(layout) || hasMenus(getPath(layout, 'template.layout'))
  );
}

function hasMenus(layout: unknown): boolean {
  return Boolean(getOwn(layout, 'updatemenus') ?? getOwn(layout, 'sliders'));
}

/** Every button and slider step of a figure's layout, in order. */
export function controlsOf(figure: Figure): Control[] {
  const controls: Control[] = [];
  for (const [owners, items] of KINDS) {
    for (const [ownerIndex, holder] of objectsIn(getOwn(figure.layout, owners))) {
      const owner = `layout.${owners}[${ownerIndex}]`;
      for (const [index, attributes] of objectsIn(holder[items])) {
        controls.push(controlOf(`${owner}.${items}[${index}]`, owner, attributes));
      }
    }
  }
  return controls;
}

const CONTROL_PATH =
  /^(layout\.(?:updatemenus\[\d+\](?=\.buttons)|sliders\[\d+\](?=\.steps)))\.(?:buttons|steps)\[\d+\]$/;

/** The one of them at this path. */
export function controlAt(figure: Figure, path: string): Control | undefined {
  const owner = CONTROL_PATH.exec(path)?.[1];
  const attributes = owner && getPath(figure, parsePath(path));
  return isAttributes(attributes) ? controlOf(path, owner!, attributes) : undefined;
}

function controlOf(path: string, owner: string, attributes: Attributes): Control {
  const method = typeof attributes.method === 'string' ? attributes.method : 'restyle';
  return { path, owner, method, attributes };
}
