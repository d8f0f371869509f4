import { deepEqual } from '../../figure/equal.js';
import { getOwn } from '../../figure/path.js';
import { isAttributes } from '../../figure/types.js';

/**
 * For each new item, the index of the old item that it most likely came from. The indices never go
 * down; one repeats where an item became several, and one is skipped where an item is gone.
 */
export function align(before: readonly unknown[], after: readonly unknown[]): number[] {
  const origins: number[] = [];
  let old = 0;
  for (const [at, item] of after.entries()) {
    const surplus = (next: number): number => after.length - at - (before.length - next);
    const next = at === 0 ? 0 : old + 1;
    if (at > 0 && surplus(next) > 0 && (next === before.length || repeats(at, old))) {
      origins.push(old);
      continue;
    }
    old = next;
    while (surplus(old) < 0 && likeness(before[old + 1], item) > likeness(before[old], item)) old++;
    origins.push(old);
  }
  return origins;

  function repeats(at: number, origin: number): boolean {
    if (deepEqual(before[origin], after[at - 1])) return false;
    return likeness(before[origin], after[at]) >= likeness(before[origin + 1], after[at]);
  }
}

/** How many attributes two values share. */
function likeness(old: unknown, item: unknown): number {
  if (deepEqual(old, item)) return Infinity;
  if (!isAttributes(old) || !isAttributes(item)) return 0;
  return Object.keys(item).reduce((shared, key) => {
    if (!Object.hasOwn(old, key)) return shared;
    return shared + (deepEqual(getOwn(old, key), item[key]) ? 2 : 1);
  }, 0);
}
