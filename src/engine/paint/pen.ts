// How an SVG element is painted, from its own markup and that of its ancestors. plotly.js styles
// everything in place, so no style sheet is asked, which is slow in jsdom.
import { memoized } from '../../figure/collections.js';
import { parseCssColor, parseLenientColor, type Rgba } from '../../figure/color.js';
import { IDENTITY, multiplied, parseTransform, type Matrix } from '../svg/shapes.js';

export interface Pen {
  /** To the plot's own coordinates. */
  matrix: Matrix;
  /** Of the element and its ancestors together. Nought if one of them is hidden. */
  opacity: number;
  properties: Record<string, string | undefined>;
}

export const FIRST_PEN: Pen = { matrix: IDENTITY, opacity: 1, properties: {} };

const AS_ATTRIBUTES = /^(fill|stroke|opacity|display|visibility|text-anchor|font-)/;
const MOST_REMEMBERED = 5000;

const parseStyle = memoized(MOST_REMEMBERED, (text: string): Record<string, string> =>
  Object.fromEntries(Array.from(text.matchAll(/([\w-]+):\s*([^;]+)/g), (found) => found.slice(1))),
);
const parseColor = memoized(
  MOST_REMEMBERED,
  (text: string) => parseLenientColor(text) ?? parseCssColor(text),
);

export function penOf(element: Element, outer: Pen): Pen {
  let [own, matrix] = [{} as Record<string, string>, outer.matrix];
  for (const name of element.getAttributeNames()) {
    if (name === 'style') own = { ...own, ...parseStyle(element.getAttribute(name)!) };
    else if (name === 'transform')
      matrix = multiplied(matrix, parseTransform(element.getAttribute(name)!));
    else if (AS_ATTRIBUTES.test(name)) own[name] ??= element.getAttribute(name)!;
  }
  const isHidden = own.display === 'none' || own.visibility === 'hidden';
  const opacity = isHidden ? 0 : outer.opacity * amount(own.opacity);
  return { matrix, opacity, properties: { ...outer.properties, ...own } };
}

/** A share, a width or a size. What is not stated counts as 1. */
export function amount(text: string | undefined): number {
  const value = parseFloat(text ?? '');
  return Number.isNaN(value) ? 1 : value;
}

/** The colour that shows, if one does. A gradient or a pattern has none of its own. */
export function inkOf({ properties, opacity }: Pen, use: string): Rgba | 'pattern' | undefined {
  const text = properties[use];
  if (text === undefined || text === 'none') return undefined;
  if (use === 'stroke' && amount(properties['stroke-width']) === 0) return undefined;
  const share = opacity * Math.min(1, amount(properties[`${use}-opacity`]));
  if (text.startsWith('url(')) return share > 0 ? 'pattern' : undefined;
  const color = parseColor(text);
  return color && share * color[3] > 0
    ? [color[0], color[1], color[2], share * color[3]]
    : undefined;
}
