// Walks over a solved flow.
import type { Node } from '../nodes.js';
import type { MemberRead } from './flow.js';
import { ANY_KEY, isOverridden, type Cell, type ThingPart, type Thing } from './heap.js';

/**
 * Adds to `reached` the things in a cell and all that they hold. Functions are not entered, and
 * members of unknown name only if `isAll`.
 */
export function reach(cell: Pick<Cell, 'things'>, reached: Set<Thing>, isAll = false): void {
  const pending = [...cell.things];
  for (let thing; (thing = pending.pop());) {
    if (reached.has(thing) || thing.kind === 'function') continue;
    reached.add(thing);
    const parts =
      isAll || thing.kind !== 'object'
        ? thing.parts
        : thing.parts.filter(({ key }) => key !== ANY_KEY);
    const fields = thing.kind === 'opaque' ? thing.fields.values() : [];
    for (const inner of [...parts.map(({ value }) => value), ...fields])
      pending.push(...inner.things);
  }
}

/** The code that relies on each part, or on a thing as a whole, staying as it is. */
export function reliances(readings: MemberRead[]): Map<ThingPart | Thing, Node> {
  const found = new Map<ThingPart | Thing, Node>();
  const handedOver = new Set<Thing>();
  for (const { node, holders, key } of readings) {
    if (key !== undefined) {
      for (const part of partsUnder(key, holders, new Set()))
        found.set(part, found.get(part) ?? node);
      continue;
    }
    // An instance is handed to all kinds of code, which has no business with its fields.
    const given = holders.things.filter((thing) => !thing.isInstance);
    const known = handedOver.size;
    reach({ things: given }, handedOver, true);
    if (handedOver.size === known) continue;
    for (const thing of [...handedOver].slice(known)) {
      for (const one of [thing, ...thing.parts]) found.set(one, found.get(one) ?? node);
    }
  }
  return found;
}

function partsUnder(key: string, holders: Cell, seen: Set<Thing>): ThingPart[] {
  return holders.things.flatMap((thing) => {
    if (seen.size === seen.add(thing).size) return [];
    return thing.parts.flatMap((part) => {
      if (part.key !== undefined) return part.key === key ? [part] : [];
      return isOverridden(thing, part, key) ? [] : partsUnder(key, part.value, seen);
    });
  });
}
