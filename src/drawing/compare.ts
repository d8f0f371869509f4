import { getOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import { pairUp, type Pair } from './pairing.js';
import type { Aspect, Difference, Drawing, DrawnTrace } from './types.js';

const TRACE_FIELDS: [keyof DrawnTrace, Aspect][] = [
  ['type', 'traces'],
  ['name', 'name'],
  ['style', 'style'],
  ['bars', 'bins'],
  ['binWidth', 'bins'],
  ['grid', 'bins'],
  ['marks', 'points'],
  ['arrays', 'points'],
];
const FIGURE_FIELDS = ['legend', 'axes', 'titles', 'layout'] as const;

/** Rounding in long sums. */
const RELATIVE_TOLERANCE = 1e-12;
/** Of the largest value nearby: a bin centre that should be 0 comes out as 1e-17. */
const TOLERANCE_NEAR_ZERO = 1e-13;
/** Dates and ids are large numbers in which a tenth of a unit counts. */
const LARGEST_TOLERANCE = 0.04;

interface CompareOptions {
  /**
   * The expected side is a model, which states only part of a drawing. What it leaves out is not
   * compared. Lists must still have equal lengths.
   */
  partial?: boolean;
}

type Mismatch = Pick<Difference, 'path' | 'expected' | 'actual'>;

/** The first difference in each part of each trace, axis and title. Empty if they draw the same. */
export function compareDrawings(
  expected: Drawing,
  actual: Drawing,
  { partial = false }: CompareOptions = {},
): Difference[] {
  if ((expected.error === undefined) !== (actual.error === undefined)) {
    return [
      {
        kind: 'content',
        aspect: 'error',
        path: 'error',
        expected: expected.error,
        actual: actual.error,
      },
    ];
  }
  const differences = compareTraces(expected.traces, actual.traces, partial);
  for (const aspect of FIGURE_FIELDS) {
    for (const found of mismatchesByKey(expected[aspect], actual[aspect], aspect, partial)) {
      differences.push({ kind: 'content', aspect, ...found });
    }
  }
  return differences;
}

function compareTraces(
  expected: DrawnTrace[],
  actual: DrawnTrace[],
  partial: boolean,
): Difference[] {
  if (expected.length === actual.length) {
    return actual.flatMap((trace, at) => compareTrace(expected[at]!, trace, at, partial));
  }
  // Pairing still compares the rest, so one missing trace cannot hide other differences.
  const label = (trace?: DrawnTrace): unknown => trace && (trace.name ?? `a ${trace.type} trace`);
  const compare = ({ index, expected: was, actual: is }: Pair): Difference[] => {
    if (was && is) return compareTrace(was, is, index, partial);
    const [trace, path] = [is?.input ?? index, `traces[${index}]`];
    return [
      { kind: 'content', aspect: 'traces', trace, path, expected: label(was), actual: label(is) },
    ];
  };
  return pairUp(expected, actual).flatMap(compare);
}

function compareTrace(
  expected: DrawnTrace,
  actual: DrawnTrace,
  at: number,
  partial: boolean,
): Difference[] {
  return TRACE_FIELDS.flatMap(([field, aspect]) =>
    mismatchesByKey(expected[field], actual[field], `traces[${at}].${field}`, partial).map(
      (found): Difference => ({ kind: 'content', aspect, trace: actual.input, ...found }),
    ),
  );
}

/** One mismatch for each key, so that a declared difference cannot hide another beside it. */
function mismatchesByKey(
  expected: unknown,
  actual: unknown,
  path: string,
  partial: boolean,
): Mismatch[] {
  const found =
    isAttributes(expected) && isAttributes(actual)
      ? keysOf(expected, actual).map((key) =>
          firstMismatch(getOwn(expected, key), getOwn(actual, key), `${path}.${key}`, partial, 0),
        )
      : [firstMismatch(expected, actual, path, partial, 0)];
  return found.filter((mismatch) => mismatch !== undefined);
}

function firstMismatch(
  expected: unknown,
  actual: unknown,
  path: string,
  partial: boolean,
  scale: number | Record<string, number>,
): Mismatch | undefined {
  if (expected === actual || (partial && expected === undefined)) return undefined;
  if (typeof expected === 'number' && typeof actual === 'number') {
    if (isClose(expected, actual, typeof scale === 'number' ? scale : 0)) return undefined;
  } else if (Array.isArray(expected) && Array.isArray(actual)) {
    if (expected.length === actual.length) {
      const itemScale = scaleOf(expected);
      for (let at = 0; at < expected.length; at++) {
        const found = firstMismatch(expected[at], actual[at], `${path}[${at}]`, partial, itemScale);
        if (found) return found;
      }
      return undefined;
    }
  } else if (isAttributes(expected) && isAttributes(actual)) {
    for (const key of keysOf(expected, actual)) {
      const [left, right] = [getOwn(expected, key), getOwn(actual, key)];
      const keyScale = Number(getOwn(scale, key) ?? 0);
      const found = firstMismatch(left, right, `${path}.${key}`, partial, keyScale);
      if (found) return found;
    }
    return undefined;
  }
  return { path, expected, actual };
}

function isClose(a: number, b: number, scale: number): boolean {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Object.is(a, b);
  const size = Math.max(Math.abs(a), Math.abs(b));
  const tolerance = Math.max(RELATIVE_TOLERANCE * size, TOLERANCE_NEAR_ZERO * scale);
  const holdsUnits = Math.max(size, scale) <= Number.MAX_SAFE_INTEGER;
  return Math.abs(a - b) <= (holdsUnits ? Math.min(tolerance, LARGEST_TOLERANCE) : tolerance);
}

/** The largest magnitude in a list of numbers, or under each key of a list of objects. */
function scaleOf(items: unknown[]): number | Record<string, number> {
  const largest = (values: unknown[]): number =>
    values.reduce<number>(
      (max, value) => (Number.isFinite(value) ? Math.max(max, Math.abs(value as number)) : max),
      0,
    );
  if (!isAttributes(items[0])) return largest(items);
  return Object.fromEntries(
    Object.keys(items[0]).map((key) => [key, largest(items.map((item) => getOwn(item, key)))]),
  );
}

function keysOf(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}
