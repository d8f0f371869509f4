import { isNumbers, isTypedArray } from './arrays.js';
import { isAttributes, type Attributes } from './types.js';

/**
 * A deep copy, but for the parts that are to be shared. Unlike a JSON round trip it keeps NaN,
 * dates and typed arrays.
 */
export function clone<T>(value: T, isShared?: (part: object) => boolean): T {
  if (typeof value !== 'object' || value === null || isShared?.(value)) return value;
  if (Array.isArray(value)) {
    const copy: unknown[] = value.slice();
    if (isNumbers(copy)) return copy as T;
    for (let at = 0; at < copy.length; at++) {
      if (typeof copy[at] === 'object') copy[at] = clone(copy[at], isShared);
    }
    return copy as T;
  }
  if (!isAttributes(value)) return (isTypedArray(value) ? value.slice() : value) as T;
  const copy: Attributes = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = clone(copy[key], isShared);
  return copy as T;
}
