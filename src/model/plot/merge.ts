import { getOwn, parsePath, setOwn } from '../../figure/path.js';
import { isAttributes, type Attributes } from '../../figure/types.js';

/**
 * Lays part of a frame over a trace or a layout. Objects merge and arrays are replaced, but for
 * those named in `lists`, which merge item by item. Null is stored; it does not delete.
 */
export function merge(base: unknown, patch: unknown, lists: readonly string[] = []): Attributes {
  const expanded = expandPaths(patch);
  const merged = overlay(base, expanded);
  for (const name of lists) {
    const [items, patches] = [getOwn(base, name), getOwn(expanded, name)];
    if (Array.isArray(patches)) merged[name] = mergeItems(items, patches);
    else if (items === undefined) delete merged[name];
    else merged[name] = items;
  }
  return merged;
}

function mergeItems(base: unknown, patches: unknown[]): unknown[] {
  const items: unknown[] = Array.isArray(base) ? base.slice() : [];
  for (const [at, patch] of patches.entries()) {
    items[at] = patch === null ? null : merge(items[at], patch);
  }
  return items;
}

function overlay(base: unknown, patch: Attributes): Attributes {
  const merged = isAttributes(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === undefined) continue;
    setOwn(merged, key, isAttributes(value) ? overlay(getOwn(merged, key), value) : value);
  }
  return merged;
}

/** Turns keys such as `marker.color` and `transforms[0].value` into the objects they stand for. */
export function expandPaths(patch: unknown): Attributes {
  const entries = isAttributes(patch) ? Object.entries(patch) : [];
  const isPath = (key: string): boolean => /[.[]/.test(key);
  // A path refines the plain key beside it, whichever comes first.
  return [...entries.filter(([key]) => !isPath(key)), ...entries.filter(([key]) => isPath(key))]
    .map(([key, value]) => [key, isAttributes(value) ? expandPaths(value) : value] as const)
    .reduce((root, [key, value]) => placed(root, parsePath(key), value) as Attributes, {});
}

function placed(node: unknown, [step, ...rest]: (string | number)[], value: unknown): unknown {
  if (step === undefined) return isAttributes(value) ? overlay(node, value) : value;
  const list: unknown[] = Array.isArray(node) ? node.slice() : [];
  const copy = typeof step === 'number' ? list : { ...(isAttributes(node) && node) };
  setOwn(copy, step, placed(getOwn(copy, step), rest, value));
  return copy;
}
