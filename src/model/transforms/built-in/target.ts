import { isTypedArray, type Column } from '../../../figure/arrays.js';
import { cached } from '../../../figure/collections.js';
import { atLeast } from '../../../figure/version.js';
import type { Part } from '../part.js';
import type { AttributeSpec, TransformContext } from '../types.js';

/** An attribute path, `metadata.<name>`, or the values themselves. */
export const TARGET: AttributeSpec = { valType: 'string', arrayOk: true, dflt: 'x' };

/** A target's values. Without any the transform does nothing, which is worth a warning. */
export function valuesOf(
  part: Part,
  target: unknown,
  context: TransformContext,
): Column | undefined {
  const values = part.column(target);
  if (isTypedArray(values) && !atLeast(context.release, '2')) return undefined;
  if (!values) context.warn(`has no effect: the trace draws no array ${JSON.stringify(target)}`);
  return values;
}

/** How many points a transform looks at. A short target cuts the trace. */
export function pointsCovered(part: Part, values: Column): number {
  return Math.min(values.length, part.length || Infinity);
}

/** The first `count` points by the text of their value, so `1` and `'1'` are one set. */
export function setsByValue(values: Column, count: number): number[][] {
  const [byText, byValue] = [new Map<string, number>(), new Map<unknown, number>()];
  // Sets are counted before they are filled, since growing them would copy each several times.
  const [setOf, sizes] = [new Uint32Array(count), [] as number[]];
  for (let point = 0; point < count; point++) {
    const value = values[point];
    // Most values repeat, and looking one up is faster than spelling it out.
    let set = byValue.get(value);
    if (set === undefined) {
      set = cached(byText, String(value), () => sizes.push(0) - 1);
      byValue.set(value, set);
    }
    sizes[(setOf[point] = set)]!++;
  }
  const sets = sizes.map((size) => new Array<number>(size));
  for (let point = count - 1; point >= 0; point--)
    sets[setOf[point]!]![--sizes[setOf[point]!]!] = point;
  return sets;
}
