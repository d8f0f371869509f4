import type { DrawnTrace } from './types.js';

/** A trace of each drawing, or one that the other lacks. `index` is its place on the actual side. */
export interface Pair {
  index: number;
  expected?: DrawnTrace;
  actual?: DrawnTrace;
}

/** Which traces of two drawings belong together, so that a missing one hides no other difference. */
export function pairUp(expected: DrawnTrace[], actual: DrawnTrace[]): Pair[] {
  if (expected.length === actual.length) {
    return actual.map((trace, index) => ({ index, expected: expected[index], actual: trace }));
  }
  const pairs = byIndex(expected, actual);
  const alike = pairs.filter((pair) => areAlike(pair.expected, pair.actual));
  const fits = alike.length === Math.min(expected.length, actual.length);
  return fits ? pairs : (byName(expected, actual) ?? pairs);
}

function areAlike(a: DrawnTrace | undefined, b: DrawnTrace | undefined): boolean {
  return a !== undefined && a.type === b?.type && a.name === b.name;
}

function byIndex(expected: DrawnTrace[], actual: DrawnTrace[]): Pair[] {
  const pairs = new Map<number, Pair>();
  for (const trace of expected) pairs.set(trace.index, { index: trace.index, expected: trace });
  for (const trace of actual)
    pairs.set(trace.index, { ...pairs.get(trace.index), index: trace.index, actual: trace });
  return [...pairs.values()];
}

/** For figures whose hidden traces differ in number. Undefined unless one list is part of the other. */
function byName(expected: DrawnTrace[], actual: DrawnTrace[]): Pair[] | undefined {
  const isLonger = expected.length > actual.length;
  const [long, short] = isLonger ? [expected, actual] : [actual, expected];
  let [next, index] = [0, -1];
  const pairs = long.map((trace): Pair => {
    const other = areAlike(trace, short[next]) ? short[next++] : undefined;
    const pair = isLonger ? { expected: trace, actual: other } : { expected: other, actual: trace };
    index = pair.actual?.index ?? index + 1;
    return { ...pair, index };
  });
  return next === short.length ? pairs : undefined;
}
