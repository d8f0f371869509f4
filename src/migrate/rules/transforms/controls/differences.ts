import { isEncodedArray } from '../../../../figure/arrays.js';
import { deepEqual } from '../../../../figure/equal.js';
import { getOwn } from '../../../../figure/path.js';
import { isAttributes, type Figure } from '../../../../figure/types.js';
import { LAYOUT } from './actions.js';

/** Attribute paths for each plain trace, and for `LAYOUT`. */
export type Places = Map<number, Set<string>>;

export function ownerIn(figure: Figure, index: number): unknown {
  return index === LAYOUT ? figure.layout : figure.data[index];
}

/** Adds the places at which two figures with the same number of traces differ. */
export function addDifferences(a: Figure, b: Figure, places: Places): void {
  for (let index = LAYOUT; index < a.data.length; index++) {
    const paths = places.get(index) ?? new Set();
    compare(ownerIn(a, index), ownerIn(b, index), '', paths);
    if (paths.size > 0) places.set(index, paths);
  }
}

function compare(a: unknown, b: unknown, path: string, paths: Set<string>): void {
  // Axis types have a life of their own.
  if (a === b || paths.has(path) || /axis\d*\.type$/.test(path)) return;
  const nests = (value: unknown): boolean =>
    value == null || (isAttributes(value) && !isEncodedArray(value));
  if (!nests(a) || !nests(b)) {
    if (!deepEqual(a, b)) paths.add(path);
    return;
  }
  for (const key of Object.keys({ ...(a as object), ...(b as object) })) {
    // plotly.js does not read such a key in a trace, and would if it were restyled.
    if (/[.[]/.test(key)) continue;
    compare(getOwn(a, key), getOwn(b, key), path ? `${path}.${key}` : key, paths);
  }
}
