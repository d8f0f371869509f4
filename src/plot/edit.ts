import { getOwn, parsePath, setOwn } from '../figure/path.js';
import { isAttributes, type Attributes } from '../figure/types.js';

type Steps = ReturnType<typeof parsePath>;

/** Attribute paths and their new values, as `restyle` and `relayout` take them. */
export type Update = Attributes;

/** plotly.js throws on this call. */
export class InvalidCall extends Error {}

/** A copy with one attribute set, or deleted by null. What the edit does not touch is shared. */
export function withValue(root: Attributes, path: string | Steps, value: unknown): Attributes {
  const steps = typeof path === 'string' ? parsePath(path) : path;
  if (steps.at(-1) === -1 || steps.some((step) => `${step}`.startsWith('__'))) {
    throw new InvalidCall(`${JSON.stringify(path)} is not an attribute path`);
  }
  return edited(root, steps, value) as Attributes;
}

function edited(container: unknown, steps: Steps, value: unknown): unknown {
  // Null is a value only among the arguments of a control.
  const deletes = value === undefined || (value === null && !steps.includes('args'));
  const descend = (node: unknown, at: number): unknown => {
    if (at === steps.length) return deletes ? undefined : value;
    const step = steps[at]!;
    if (node === undefined && deletes) return node;
    const copy = copyOf(node, step);
    if (step === -1) return editEach(copy as unknown[], steps.slice(at + 1), value);
    const child = descend(getOwn(copy, step), at + 1);
    if (child === undefined) remove(copy, step);
    else setOwn(copy, step, child);
    return copy;
  };
  return descend(container, 0);
}

/** The index -1 stands for every item, and a list of values is dealt out among them. */
function editEach(items: unknown[], steps: Steps, value: unknown): unknown[] {
  return items.map((item, at) =>
    edited(item, steps, Array.isArray(value) ? value[at % value.length] : value),
  );
}

function copyOf(node: unknown, step: string | number): object {
  if (node === undefined) return typeof step === 'number' ? [] : {};
  if (Array.isArray(node) || ArrayBuffer.isView(node)) return (node as unknown[]).slice();
  if (isAttributes(node) && typeof step === 'string') return { ...node };
  throw new InvalidCall(`cannot set ${JSON.stringify(step)} inside ${JSON.stringify(node)}`);
}

function remove(container: object, step: string | number): void {
  Reflect.deleteProperty(container, step);
  if (!Array.isArray(container) || step !== container.length - 1) return;
  while (container.length > 0 && container.at(-1) === undefined) container.pop();
}

/** Whether the update also sets an object or list that holds `path`. */
export function setsParentOf(update: Update, path: string): boolean {
  return [...path.matchAll(/[.[]/g)].some(({ index }) =>
    Object.hasOwn(update, path.slice(0, index)),
  );
}

/** The entries of an update. Throws if one lies inside another. */
export function entriesOf(update: Update): [path: string, value: unknown][] {
  const nested = Object.keys(update).find((path) => setsParentOf(update, path));
  if (nested !== undefined) throw new InvalidCall(`cannot set ${nested} and its parent at once`);
  return Object.entries(update);
}
