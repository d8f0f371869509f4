import { memoized } from './collections.js';
import { isAttributes, type Attributes } from './types.js';

type Step = string | number;
type Container = Record<Step, unknown>;

/** Splits an attribute path: `transforms[0].value` gives `['transforms', 0, 'value']`. */
export function parsePath(path: string): Step[] {
  return stepsOf(path).slice();
}

/** A name and the indices after it. With anything else in brackets, all of it is the name. */
function withIndices(part: string): Step[] {
  const [name = ''] = part.split(/[[\]]/, 1);
  const brackets = part.slice(name.length);
  if (brackets === '' || brackets.replace(/\[-?\d+\]/g, '') !== '') return [part];
  const indices = brackets.match(/-?\d+/g)!.map(Number);
  return name ? [name, ...indices] : indices;
}

/** Reads an own property, so that `constructor` and `__proto__` are keys like any other. */
export function getOwn(container: unknown, key: Step): unknown {
  if (typeof container !== 'object' || container === null) return undefined;
  return Object.hasOwn(container, key) ? (container as Container)[key] : undefined;
}

/** Writes an own property; plain assignment of `__proto__` would change the prototype instead. */
export function setOwn(container: object, key: Step, value: unknown): void {
  if (key !== '__proto__') (container as Container)[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(container, key, descriptor);
  }
}

export function getPath(root: unknown, path: string | readonly Step[]): unknown {
  if (root === undefined) return undefined;
  const steps = stepsOf(path);
  let value: unknown = root;
  for (let at = 0; at < steps.length && value !== undefined; at++)
    value = getOwn(value, steps[at]!);
  return value;
}

/** Sets a value in place, creating the objects and lists on the way to it. */
export function setPath(root: Attributes, path: string | readonly Step[], value: unknown): void {
  const steps = stepsOf(path);
  let container: object = root;
  for (let at = 0; at < steps.length - 1; at++) {
    let next = getOwn(container, steps[at]!);
    if (!isAttributes(next) && !Array.isArray(next)) {
      next = typeof steps[at + 1] === 'number' ? [] : {};
      setOwn(container, steps[at]!, next);
    }
    container = next as object;
  }
  setOwn(container, steps.at(-1)!, value);
}

/** Deletes an attribute in place. Its parents stay, even when that leaves them empty. */
export function deletePath(root: Attributes, path: string | readonly Step[]): void {
  const steps = stepsOf(path);
  const parent = getPath(root, steps.slice(0, -1));
  if (typeof parent === 'object' && parent !== null) delete (parent as Container)[steps.at(-1)!];
}

/** The same few paths are read in every figure. */
const MOST_PATHS_KEPT = 2000;
const keptSteps = memoized(MOST_PATHS_KEPT, (path: string) => path.split('.').flatMap(withIndices));

function stepsOf(path: string | readonly Step[]): readonly Step[] {
  return typeof path === 'string' ? keptSteps(path) : path;
}
