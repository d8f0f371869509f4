import type { DOMWindow } from 'jsdom';
import { isTypedArray } from '../figure/arrays.js';
import { setOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import type { Internals } from './plotly-types.js';

/** A copy built from the window's own classes: plotly.js ignores objects of another realm. */
export function intoWindow<T>(window: DOMWindow, value: T): T {
  return copyInto(window, value) as T;
}

/** A copy built from this realm's classes, without functions, so that it can be sent and kept. */
export function outOfWindow<T>(value: T): T {
  return copyInto(globalThis, value) as T;
}

function copyInto(realm: Internals, value: unknown): unknown {
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return realm.Array.from(value, (item: unknown) => copyInto(realm, item));
  if (isTypedArray(value)) return new realm[value[Symbol.toStringTag]](value);
  if ('getTime' in value && !isAttributes(value)) return new realm.Date((value as Date).getTime());
  if (!isAttributes(value)) return undefined;
  const copy: object = new realm.Object();
  for (const key of Object.keys(value)) setOwn(copy, key, copyInto(realm, value[key]));
  return copy;
}
