// plotly.js keeps a plot's state by writing into the objects it is given, and apps rely on that: the
// same layout still has its zoom, and an array that has grown is drawn longer. So each of the
// caller's objects has one lasting copy, which takes plotly.js's writes and follows the caller's.
import { isTypedArray } from '../figure/arrays.js';
import { getOwn, setOwn } from '../figure/path.js';
import { isAttributes, type Attributes } from '../figure/types.js';

type Container = Attributes | unknown[];

/** For each copy, its original and what that held when it was last read. */
const links = new WeakMap<object, { original: Container; seen: Container }>();

/** plotly.js never looks inside these items, and events hand them back to the app. */
const OPAQUE_ITEMS = 'customdata';

export class WorkingCopies {
  readonly #copies = new WeakMap<object, Container>();

  /** The up-to-date copy of a value. A copy stands for itself. */
  of<T>(value: T): T {
    const copy = this.#linked(value);
    this.refresh(copy);
    return copy as T;
  }

  /** Brings in what the caller has changed in the originals of this copy and of those inside it. */
  refresh(copy: unknown, done = new Set<unknown>(), isOpaque = false): void {
    if (!isContainer(copy) || done.has(copy) || Object.isFrozen(copy)) return;
    done.add(copy);
    const take = (value: unknown): unknown => (isOpaque ? value : this.#linked(value));
    const link = links.get(copy);
    if (isAttributes(copy)) {
      if (link) link.seen = pullKeys(copy, link.original as Attributes, link.seen, take);
      for (const key of Object.keys(copy)) this.refresh(copy[key], done, key === OPAQUE_ITEMS);
    } else {
      if (link) link.seen = pullItems(copy, link.original as unknown[], link.seen as [], take);
      if (isOpaque || isTypedArray(copy)) return;
      for (const item of copy) if (typeof item === 'object') this.refresh(item, done);
    }
  }

  #linked(original: unknown): unknown {
    // A store may have frozen a copy that it got from `gd.data`.
    if (!isContainer(original) || (links.has(original) && !Object.isFrozen(original))) {
      return original;
    }
    let copy = this.#copies.get(original);
    if (!copy) {
      copy = isAttributes(original)
        ? {}
        : isTypedArray(original)
          ? (original.slice() as never)
          : [];
      this.#copies.set(original, copy);
      links.set(copy, { original, seen: [] });
    }
    return copy;
  }
}

function isContainer(value: unknown): value is Container {
  if (Array.isArray(value) || isTypedArray(value)) return true;
  // An instance of a class, such as a date of some library, is a value.
  return (
    isAttributes(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

function pullKeys(
  copy: Attributes,
  original: Attributes,
  seen: object,
  take: (value: unknown) => unknown,
): Attributes {
  for (const key of Object.keys(seen)) if (!Object.hasOwn(original, key)) delete copy[key];
  for (const [key, value] of Object.entries(original)) {
    if (!Object.is(value, getOwn(seen, key))) setOwn(copy, key, take(value));
  }
  return { ...original };
}

/** A list that has changed is taken whole, since its items may have moved. */
function pullItems(
  copy: unknown[],
  original: unknown[],
  seen: unknown[],
  take: (value: unknown) => unknown,
): unknown[] {
  let at = 0;
  while (at < original.length && Object.is(original[at], seen[at])) at++;
  if (at === original.length && at === seen.length) return seen;
  if (Array.isArray(copy)) copy.length = 0;
  for (at = 0; at < original.length; at++) {
    const item = original[at];
    copy[at] = typeof item === 'object' ? take(item) : item;
  }
  return original.slice();
}
