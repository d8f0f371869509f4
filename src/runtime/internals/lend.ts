// Ways to show plotly.js one value while the app sees another.
import { getOwn } from '../../figure/path.js';
import { isAttributes, type Attributes } from '../../figure/types.js';

/** The next read of the property gives `value`. Returns a function that calls this off. */
export function lendOnce(owner: object, key: string, value: unknown): () => void {
  let own = Object.getOwnPropertyDescriptor(owner, key);
  const restore = (): void => {
    if (own) Object.defineProperty(owner, key, own);
    own = undefined;
  };
  if (own) Object.defineProperty(owner, key, { get: () => (restore(), value) });
  return restore;
}

/** The properties have these values until `run` returns. */
export function lendWhile<T>(owner: object, values: Attributes, run: () => T): T {
  const own = Object.fromEntries(Object.keys(values).map((key) => [key, getOwn(owner, key)]));
  Object.assign(owner, values);
  try {
    return run();
  } finally {
    Object.assign(owner, own);
  }
}

/** A view in which `overrides` win when it is read. What is written to it goes to the object. */
export function overlaid(object: Attributes, overrides: Attributes): Attributes {
  return new Proxy(object, {
    get(_, key: string) {
      const override = getOwn(overrides, key);
      if (!isAttributes(override)) return override ?? object[key];
      return overlaid((object[key] ??= {}) as Attributes, override);
    },
  });
}

/**
 * Watches a property even after it is deleted, as `newPlot` does with all of them. `beforeSet` may
 * throw, and the old value then stays.
 */
export function watch(owner: object, key: string, beforeSet: () => void, onGet: () => void): void {
  let current = getOwn(owner, key);
  const set = (value: unknown): void => {
    beforeSet();
    current = value;
    Object.defineProperty(owner, key, own);
  };
  const own = { get: () => (onGet(), current), set, configurable: true, enumerable: true };
  Object.setPrototypeOf(owner, Object.create(Object.getPrototypeOf(owner), { [key]: { set } }));
  if (current) Object.defineProperty(owner, key, own);
}
