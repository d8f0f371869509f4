// Whose an SVG element is: `trace 2`, `colorbar 2`, `axis x2`, `title x2` or `part annotations`.
import type { Internals } from '../plotly-types.js';

/** The owner of all that nothing else claims. */
export const FRAME = 'part frame';

/** Classes, and the layout attributes that their elements come from. */
const PARTS: Record<string, string> = {
  'g-gtitle': 'title',
  annotation: 'annotations',
  shapelayer: 'shapes',
  imagelayer: 'images',
  bglayer: 'background',
  plotbg: 'background',
  rangeselector: 'rangeselector',
  'rangeslider-container': 'rangeslider',
  'updatemenu-container': 'updatemenus',
  'slider-container': 'sliders',
};
const SUBPLOT_AXES: Record<string, string> = {
  'radial-axis': 'radialaxis',
  'angular-axis': 'angularaxis',
};

export type OwnerOf = (element: Element & Internals, outer: string) => string;

/** Makes the function that names an element's owner, given that of its parent. */
export function ownersIn(traces: Internals[]): OwnerOf {
  const byUid = new Map(traces.map(({ uid }, index) => [String(uid), index]));
  const met = new Map<string, number>();
  /** Tables and parcoords bind no trace to their elements, which come in the traces' order. */
  const nextOfType = (type: string): number | undefined => {
    const from = met.get(type) ?? -1;
    const index = traces.findIndex(
      (one, at) => at > from && one.type === type && one.visible === true,
    );
    return index < 0 ? undefined : met.set(type, index).get(type);
  };

  return (element, outer) => {
    if (outer !== FRAME && !/^part (legend|rangeslider)$/.test(outer)) return outer;
    const classes = element.getAttribute('class')?.split(' ') ?? [];
    const [first = ''] = classes;
    if (/^legend\d*titletext$/.test(first)) return 'part legend.title';
    // With a range slider, the title of the axis is painted below it.
    const titled = /^g-([xy]\d*)title$/.exec(first)?.[1];
    if (titled) return `title ${titled}`;
    if (outer !== FRAME) return outer;

    const part = classes.find((name) => Object.hasOwn(PARTS, name));
    if (part) return `part ${PARTS[part]}`;
    if (/^legend\d*$/.test(first)) return 'part legend';
    if (first.startsWith('cb')) {
      const id = first.slice(2).replace(/-(marker|line)$/, '');
      return byUid.has(id) ? `colorbar ${byUid.get(id)}` : `part ${id}`;
    }
    const axis = axisOf(element, classes);
    if (axis) return `axis ${axis}`;
    const datum: Internals | undefined = element.__data__;
    const trace = datum?.trace ?? datum?.[0]?.trace;
    const index = trace ? byUid.get(String(trace.uid)) : nextOfType(first);
    return index === undefined ? outer : `trace ${index}`;
  };
}

function axisOf(element: Element, classes: string[]): string | undefined {
  const cartesian = /^([xy]\d*)tick$/.exec(classes[0] ?? '')?.[1];
  if (cartesian && element.closest('.cartesianlayer')) return cartesian;
  const name = SUBPLOT_AXES[classes[1] ?? ''] ?? /^[abc]axis$/.exec(classes[1] ?? '')?.[0];
  return name && `${element.parentElement!.getAttribute('class')}.${name}`;
}
