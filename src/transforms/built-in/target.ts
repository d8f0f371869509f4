import { isTypedArray, type Column } from '../../figure/arrays.js';
import { atLeast } from '../../figure/version.js';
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
  if (isTypedArray(values) && !atLeast(context.release, '1.42')) return undefined;
  if (!values) context.warn(`has no effect: the trace draws no array ${JSON.stringify(target)}`);
  return values;
}

/** How many points a transform looks at. A short target cuts the trace. */
export function pointsCovered(part: Part, values: Column): number {
  return Math.min(values.length, part.length || Infinity);
}

/** The first `count` points by the text of their value, so `1` and `'1'` are one set. */
export function setsByValue(values: Column, count: number): number[][] {
  const sets: number[][] = [];
  const byText = new Map<string, number[]>();
  // Most values repeat, and looking one up is faster than spelling it out.
  const byValue = new Map<unknown, number[]>();
  for (let point = 0; point < count; point++) {
    const value = values[point];
    let set = byValue.get(value);
    if (!set) {
      const text = String(value);
      set = byText.get(text);
      if (!set) byText.set(text, (set = sets[sets.length] = []));
      byValue.set(value, set);
    }
    set.push(point);
  }
  return sets;
}
