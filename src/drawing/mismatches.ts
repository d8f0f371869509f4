import { getOwn } from '../figure/path.js';
import { isAttributes } from '../figure/types.js';
import type { Aspect, Difference, PartDifference } from './types.js';

/** Rounding in long sums. */
const RELATIVE_TOLERANCE = 1e-12;
/** Of the largest value nearby: a bin centre that should be 0 comes out as 1e-17. */
const TOLERANCE_NEAR_ZERO = 1e-13;
/** Dates and ids are large numbers in which a tenth of a unit counts. */
const LARGEST_TOLERANCE = 0.04;

export interface MatchOptions {
  /** What the expected side leaves out is not compared. Lists must still have equal lengths. */
  partial?: boolean;
  /** Goes on after a mismatch in a list, and gives the first of each other kind too. */
  thorough?: boolean;
}

/** At least one mismatch for each key, so that a declared difference cannot hide another beside it. */
export function mismatchesOf(
  expected: unknown,
  actual: unknown,
  path: string,
  options: MatchOptions = {},
): PartDifference[] {
  if (!isAttributes(expected) || !isAttributes(actual)) {
    return mismatchesWithin(expected, actual, path, options);
  }
  return keysOf(expected, actual).flatMap((key) =>
    mismatchesWithin(getOwn(expected, key), getOwn(actual, key), `${path}.${key}`, options),
  );
}

export function under(aspect: Aspect, found: PartDifference[]): Difference[] {
  return found.map((one) => ({ aspect, ...one }));
}

function mismatchesWithin(
  whole: unknown,
  other: unknown,
  root: string,
  { partial, thorough }: MatchOptions,
): PartDifference[] {
  const found = new Map<string, PartDifference>();
  const visit = (
    expected: unknown,
    actual: unknown,
    path: string,
    scale: number | Record<string, number>,
  ): void => {
    if (expected === actual || (partial && expected === undefined)) return;
    if (found.size > 0 && !thorough) return;
    if (typeof expected === 'number' && typeof actual === 'number') {
      if (isClose(expected, actual, typeof scale === 'number' ? scale : 0)) return;
    } else if (Array.isArray(expected) && Array.isArray(actual)) {
      if (expected.length === actual.length) {
        const itemScale = scaleOf(expected);
        for (let at = 0; at < expected.length; at++) {
          if (expected[at] !== actual[at])
            visit(expected[at], actual[at], `${path}[${at}]`, itemScale);
        }
        return;
      }
    } else if (isAttributes(expected) && isAttributes(actual)) {
      for (const key of keysOf(expected, actual)) {
        const keyScale = Number(getOwn(scale, key) ?? 0);
        visit(getOwn(expected, key), getOwn(actual, key), `${path}.${key}`, keyScale);
      }
      return;
    }
    const sort = `${path.replace(/\[\d+\]/g, '')} ${expected === undefined}`;
    if (!found.has(sort)) found.set(sort, { kind: 'content', path, expected, actual });
  };
  visit(whole, other, root, 0);
  return [...found.values()];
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

export function keysOf(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}
