import type { Trace } from '../../figure/types.js';

/** Where in a figure an object of attributes stands, however it is spelled there. */
export interface FigurePosition {
  /** `trace` and `layout` hold attributes. The others are passed on the way to one of those. */
  root: 'trace' | 'layout' | 'template' | 'types' | 'transform' | 'styles';
  /** Its path from the trace or layout, without list indices: `scene2.xaxis`, `annotations`. */
  owner: string;
  /** Read at load, merged in by an animation, or set by a button or slider. */
  medium: 'figure' | 'frame' | 'call';
  /** Set in a call that gives a key and a value in place of an object. */
  isKeyed?: true;
  /** Set inside a template or the style of a `groupby` group. */
  via?: 'template' | 'group';
  /** The traces of `data` that it applies to. In a template, a stand-in with only their type. */
  traces: readonly Trace[];
}

/** Attributes whose value is the user's own, so that no key inside it means anything. */
export const OPAQUE = new Set(
  'meta customdata geojson source labelalias uirevision datarevision args args2'.split(' '),
);

/** Attributes that hold a list of objects. Every other list is data, and is never entered. */
export const LISTS = new Set(
  `annotations shapes images selections updatemenus buttons sliders steps layers dimensions
  tickformatstops colorscales transforms styles style`.split(/\s+/),
);

/** The position of the value under a name, or undefined if it holds no attributes. */
export function advance(position: FigurePosition, name: string): FigurePosition | undefined {
  const { root, owner } = position;
  const at = (next: Partial<FigurePosition>): FigurePosition => ({
    ...position,
    owner: '',
    ...next,
  });
  if (root === 'styles') return at({ root: 'trace', via: 'group' });
  if (root === 'transform') return /^styles?$/.test(name) ? at({ root: 'styles' }) : undefined;
  if (root === 'types') return at({ root: 'trace', traces: [{ type: name }] });
  if (root === 'template') {
    return name === 'layout' || name === 'data'
      ? at({ root: name === 'data' ? 'types' : name })
      : undefined;
  }
  if (OPAQUE.has(name) || name === 'style') return undefined;
  if (owner === '') {
    if (root === 'layout' && name === 'template') return at({ root: name, via: name });
    if (root === 'trace' && name === 'transforms') return at({ root: 'transform' });
    // The old way for `restyle` to reach the layout.
    if (name === 'LAYOUT' && position.medium === 'call') return at({ root: 'layout' });
  }
  // A template's `annotationdefaults` stands for every item of `annotations`.
  const step = name.endsWith('defaults') ? `${name.slice(0, -'defaults'.length)}s` : name;
  return at({ owner: owner ? `${owner}.${step}` : step });
}
