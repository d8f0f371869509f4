import { isTypedArray } from '../../figure/arrays.js';
import { setOwn } from '../../figure/path.js';
import type { Attributes } from '../../figure/types.js';
import type { Dialect } from './types.js';

/**
 * A value as it will be read back once written: typed arrays become lists, and what the dialect
 * cannot spell becomes null. Parts that need nothing are returned as they are.
 */
export function storable(value: unknown, dialect: Dialect): unknown {
  if (value === undefined) return dialect === 'script' ? value : null;
  if (typeof value === 'number') return dialect === 'json' && Number.isNaN(value) ? null : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return storableList(value, dialect);
  if (isTypedArray(value)) return storableList(Array.from(value), dialect);
  if (value instanceof Date) return value.toJSON();
  let copy: Attributes | undefined;
  for (const key of Object.keys(value)) {
    const child = (value as Attributes)[key];
    const stored = storable(child, dialect);
    if (Object.is(stored, child)) continue;
    copy ??= { ...value };
    if (child === undefined) delete copy[key];
    else setOwn(copy, key, stored);
  }
  return copy ?? value;
}

function storableList(list: unknown[], dialect: Dialect): unknown[] {
  let copy: unknown[] | undefined;
  for (let at = 0; at < list.length; at++) {
    const item = list[at];
    if (typeof item === 'string' || (typeof item === 'number' && item === item)) continue;
    const stored = storable(item, dialect);
    if (!Object.is(stored, item)) (copy ??= list.slice())[at] = stored;
  }
  return copy ?? list;
}
