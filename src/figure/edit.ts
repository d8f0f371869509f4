import { getOwn, parsePath, setOwn } from './path.js';
import { isAttributes, type Attributes, type Figure } from './types.js';

type Steps = ReturnType<typeof parsePath>;

/** Attribute paths and their new values, as `restyle` and `relayout` take them. */
export type Update = Attributes;

/** plotly.js throws on this call. */
export class InvalidCall extends Error {}

/** A copy with one attribute set, or deleted by null. What the edit does not touch is shared. */
export function withValue(root: Attributes, path: string | Steps, value: unknown): Attributes {
  const steps = typeof path === 'string' ? parsePath(path) : path;
  if (steps.some((step) => /^(__|-\d+$)/.test(`${step}`))) {
    throw new InvalidCall(`${JSON.stringify(path)} is not an attribute path`);
  }
  // Null is a value only among the arguments of a control.
  const deletes = value === null && !steps.slice(0, -1).includes('args');
  return edited(root, steps, deletes ? undefined : value) as Attributes;
}

/** The same for many paths in a figure's layout, which may have thousands of keys and is copied once. */
export function withLayout(figure: Figure, values: Update): Figure {
  if (Object.keys(values).length === 0) return figure;
  const layout = { ...figure.layout };
  for (const [path, value] of Object.entries(values)) {
    const [key] = parsePath(path) as [string];
    Object.assign(layout, withValue({ [key]: getOwn(layout, key) }, path, value));
  }
  return { ...figure, layout };
}

function edited(node: unknown, steps: Steps, value: unknown, depth = 0): unknown {
  const step = steps[depth];
  if (step === undefined || (node === undefined && value === undefined)) return value;
  const copy = copyOf(node, step);
  const child = edited(getOwn(copy, step), steps, value, depth + 1);
  if (child === undefined) remove(copy, step);
  else setOwn(copy, step, child);
  return copy;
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
  container.length = container.findLastIndex((item) => item !== undefined) + 1;
}

/** Whether the update also sets an object or list that holds `path`. */
export function setsParentOf(update: Update, path: string): boolean {
  for (let at = 0; at < path.length; at++) {
    const endsStep = path[at] === '.' || path[at] === '[';
    if (endsStep && Object.hasOwn(update, path.slice(0, at))) return true;
  }
  return false;
}

/** The entries of an update. Throws if one lies inside another. */
export function updateEntries(update: Update): [path: string, value: unknown][] {
  const nested = Object.keys(update).find((path) => setsParentOf(update, path));
  if (nested !== undefined) throw new InvalidCall(`cannot set ${nested} and its parent at once`);
  return Object.entries(update);
}
