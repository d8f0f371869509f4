import { isTypedArray, type TypedArray } from '../../figure/arrays.js';
import { getOwn, getPath } from '../../figure/path.js';
import { isAttributes, type Trace } from '../../figure/types.js';
import { InvalidCall, withValue } from '../../figure/edit.js';

export function addTraces(data: readonly Trace[], traces: unknown, places?: unknown): Trace[] {
  const added = listOf(traces);
  if (!added.every(isAttributes)) throw new InvalidCall('a trace is an object');
  const longer = [...data, ...added];
  if (places === undefined) return longer;
  return moveTraces(longer, [...longer.keys()].slice(data.length), places);
}

export function deleteTraces(data: readonly Trace[], indices: unknown): Trace[] {
  const deleted = readIndices(indices, data.length);
  return data.filter((_, at) => !deleted.includes(at));
}

/** Without `places`, the traces go to the end. */
export function moveTraces(data: readonly Trace[], indices: unknown, places?: unknown): Trace[] {
  const from = readIndices(indices, data.length);
  const moved = deleteTraces(data, from);
  const to =
    places === undefined
      ? from.map((_, at) => moved.length + at)
      : readIndices(places, data.length);
  if (to.length !== from.length) throw new InvalidCall('each trace needs one new index');
  for (const place of to.toSorted((a, b) => a - b)) {
    moved.splice(place, 0, data[from[to.indexOf(place)]!]!);
  }
  return moved;
}

/** `maxPoints` is one number, or has the shape of `update`. The oldest points go first. */
export function extendTraces(
  data: readonly Trace[],
  update: unknown,
  indices: unknown,
  maxPoints?: unknown,
): Trace[] {
  if (!isAttributes(update)) throw new InvalidCall('extendTraces takes an object of lists');
  const traces = readIndices(indices, data.length);
  const extended = data.slice();
  for (const [path, tails] of Object.entries(update)) {
    if (!Array.isArray(tails) || tails.length !== traces.length) {
      throw new InvalidCall(`${path} needs one list for each trace`);
    }
    for (const [position, at] of traces.entries()) {
      const limit = isAttributes(maxPoints) ? getOwn(getOwn(maxPoints, path), position) : maxPoints;
      const all = joined(getPath(data[at], path), tails[position], path);
      const excess = typeof limit === 'number' && limit >= 0 ? all.length - Math.floor(limit) : 0;
      extended[at] = withValue(extended[at]!, path, all.slice(Math.max(excess, 0)));
    }
  }
  return extended;
}

function joined(head: unknown, tail: unknown, path: string): unknown[] | TypedArray {
  if (Array.isArray(head) && Array.isArray(tail)) return [...head, ...tail];
  if (!isTypedArray(head) || !isTypedArray(tail) || head.constructor !== tail.constructor) {
    throw new InvalidCall(`${path} and what extends it must be arrays of one kind`);
  }
  const all = new (head.constructor as new (n: number) => TypedArray)(head.length + tail.length);
  all.set(head);
  all.set(tail, head.length);
  return all;
}

/** Unlike those of `restyle`, these indices may count from the end, and a wrong one is an error. */
function readIndices(given: unknown, length: number): number[] {
  const indices = listOf(given).map((index) => {
    if (typeof index !== 'number' || !Number.isInteger(index) || index >= length || index < -length)
      throw new InvalidCall(`there is no trace ${JSON.stringify(index)}`);
    return index < 0 ? index + length : index;
  });
  if (new Set(indices).size < indices.length) throw new InvalidCall('a trace is named twice');
  return indices;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}
