import { asColumn, isEncodedArray, isTypedArray } from '../../../figure/arrays.js';
import { hasControls } from '../../../figure/controls.js';
import { getPath } from '../../../figure/path.js';
import { isAttributes, type Figure } from '../../../figure/types.js';
import { Refusal, type Rule } from '../../types.js';
import { pathTo } from '../../walk/site.js';

/** Up to this an index costs nothing, whatever the figure holds. */
const NEAR = 10_000;
const LONG_INDEX = /\[(\d{5,})\]/g;
const HOLDERS = [
  'frames',
  'layout.updatemenus',
  'layout.sliders',
  'layout.template.layout.updatemenus',
  'layout.template.layout.sliders',
];

/** Such a path makes a list that long, which plotly.js and later rules go through item by item. */
export const farIndex: Rule = {
  name: 'far-index',
  description:
    'Fails a figure whose button, slider or frame sets an item far beyond the end of every list, such as `transforms[400000000]`.',
  example: {
    from: '2',
    figure: {
      data: [{ y: [4, 1, 6] }],
      layout: { updatemenus: [{ buttons: [{ args: ['y[400000000]', 2] }] }] },
    },
  },

  matches: (figure) => hasControls(figure) && farPathsIn(figure).length > 0,

  apply(figure) {
    const [path, place] = farPathsIn(figure)[0]!;
    const problem = `this sets ${path}, but no list in the figure is that long`;
    throw new Refusal(place, `${problem}. Correct the index, and migrate again`);
  },
};

function farPathsIn(figure: Figure): [path: string, place: string][] {
  const found: [string, string][] = [];
  let limit: number | undefined;
  const check = (path: string, place: string): void => {
    for (const [, index] of path.matchAll(LONG_INDEX)) {
      limit ??= Math.max(NEAR, longestListIn(figure));
      if (Number(index) > limit) found.push([path, place]);
    }
  };
  for (const place of HOLDERS) forEachPath(getPath(figure, place), place, check);
  return found;
}

/** Visits the keys that have an index, and the first argument of a call like `restyle(path, value)`. */
function forEachPath(
  value: unknown,
  place: string,
  visit: (path: string, place: string) => void,
): void {
  if (Array.isArray(value)) {
    if (typeof value[0] === 'string' && /args2?(?:"\])?$/.test(place)) visit(value[0], place);
    value.forEach((item, at) => {
      if (typeof item === 'object') forEachPath(item, `${place}[${at}]`, visit);
    });
  } else if (isAttributes(value)) {
    for (const key of Object.keys(value)) {
      if (key.includes('[')) visit(key, place);
      if (typeof value[key] === 'object') forEachPath(value[key], pathTo(place, key), visit);
    }
  }
}

function longestListIn(value: unknown): number {
  if (isTypedArray(value) || isEncodedArray(value)) return asColumn(value)?.length ?? 0;
  if (typeof value !== 'object' || value === null) return 0;
  let longest = Array.isArray(value) ? value.length : 0;
  for (const item of Object.values(value)) longest = Math.max(longest, longestListIn(item));
  return longest;
}
