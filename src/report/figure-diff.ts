import { isTypedArray } from '../figure/arrays.js';
import { deepEqual } from '../figure/equal.js';
import { getOwn } from '../figure/path.js';
import { isAttributes, type Attributes } from '../figure/types.js';

const ITEMS_SHOWN = 12;
const LONGEST_VALUE = 400;

/** JSON with long lists and long texts cut short. */
export function briefJson(value: unknown): string {
  const text = JSON.stringify(value, (_, inner: unknown) => shortList(inner)) ?? 'nothing';
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function shortList(value: unknown): unknown {
  if (!Array.isArray(value) && !isTypedArray(value)) return value;
  const items: unknown[] = Array.from(value.slice(0, ITEMS_SHOWN) as unknown[]);
  return value.length > ITEMS_SHOWN ? [...items, `… ${value.length - ITEMS_SHOWN} more`] : items;
}

/**
 * A line for each value that was removed (`- data[0].autobinx: true`) or added. Unlike a diff of
 * the file, it is as short for a figure stored on one line.
 */
export function* diffLines(before: unknown, after: unknown, path = ''): Generator<string> {
  if (isAttributes(before) && isAttributes(after) && !(isSmall(before) && isSmall(after))) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      yield* diffLines(getOwn(before, key), getOwn(after, key), path ? `${path}.${key}` : key);
    }
  } else if (holdsObjects(before) && holdsObjects(after)) {
    yield* diffLists(before, after, path);
  } else if (!deepEqual(before, after)) {
    if (before !== undefined) yield `- ${path}: ${briefJson(before)}`;
    if (after !== undefined) yield `+ ${path}: ${briefJson(after)}`;
  }
}

/** Bins or a font read better whole. */
function isSmall(attributes: Attributes): boolean {
  const values = Object.values(attributes);
  return values.length <= 4 && values.every((value) => typeof value !== 'object');
}

function holdsObjects(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.some(isAttributes);
}

/** When one trace became several, the untouched ones after it have only moved. */
function* diffLists(before: unknown[], after: unknown[], path: string): Generator<string> {
  let [left, right] = [before.length, after.length];
  while (left > 0 && right > 0 && deepEqual(before[left - 1], after[right - 1])) {
    [left, right] = [left - 1, right - 1];
  }
  for (let at = 0; at < Math.max(left, right); at++) {
    const [was, is] = [at < left ? before[at] : undefined, at < right ? after[at] : undefined];
    yield* diffLines(was, is, `${path}[${at}]`);
  }
}
