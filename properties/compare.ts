import { compareDrawings } from '../src/drawing/compare.js';
import type { Drawing, DrawnTrace } from '../src/drawing/types.js';
import { isEncodedArray } from '../src/figure/arrays.js';
import { deepEqual } from '../src/figure/equal.js';
import { getOwn } from '../src/figure/path.js';
import { isAttributes, type Trace } from '../src/figure/types.js';
import { withValue } from '../src/figure/edit.js';
import type { Snapshot } from '../src/model/plot/types.js';
import { isExpectedError } from './errors.js';
import type { Mismatch } from './types.js';

/** Where two values differ by more than rounding, as drawings are compared. */
export function compareValues(path: string, expected: unknown, actual: unknown): Mismatch[] {
  const holding = (value: unknown): Drawing => ({ traces: [], axes: {}, layout: { value } });
  return compareDrawings(holding(expected), holding(actual)).map((found) => ({
    path: path + found.path.slice('layout.value'.length),
    expected: found.expected,
    actual: found.actual,
  }));
}

/** Where a drawing differs from another of the same plotter, or with `partial` from a model's. */
export function compareDrawn(expected: Drawing, actual: Drawing, partial = false): Mismatch[] {
  if (!isExpectedError(expected.error, actual.error)) {
    return [{ path: 'error', expected: expected.error, actual: actual.error }];
  }
  // A drawing has a legend only if it was painted, which depends on the calls.
  const found = compareDrawings(
    { ...expected, legend: undefined },
    { ...actual, legend: undefined },
    { partial },
  );
  return found.map(({ path, expected, actual }) => ({ path, expected, actual }));
}

export function compareData(expected: Trace[], actual: Trace[]): Mismatch[] {
  if (deepEqual(expected, actual)) return [];
  return compareValues(
    'gd.data',
    expected.map(judgedPart).map(sorted),
    actual.map(judgedPart).map(sorted),
  );
}

/** The first mismatch in an object is reported, and must not depend on the order of its keys. */
function sorted(value: unknown): unknown {
  if (!isAttributes(value)) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  );
}

/**
 * No invariant is about the `uid` that early releases write, the cache that later ones keep beside
 * `bdata`, or automatic contour levels, which every release writes back on purpose.
 */
function judgedPart({ uid: _, ...trace }: Trace): Trace {
  const caches = Object.keys(trace).filter((key) => isEncodedArray(trace[key]));
  const levels = trace.type === 'histogram2dcontour' ? ['contours', 'autocontour'] : [];
  return [...caches.map((key) => `${key}._inputArray`), ...levels].reduce(
    (rest, path) => withValue(rest, path, null),
    trace,
  );
}

/** Says which moment of a case the mismatches belong to. */
export function atStep(step: number, mismatches: Mismatch[]): Mismatch[] {
  return within(step === 0 ? '' : `after call ${step}`, mismatches);
}

export function within(context: string, mismatches: Mismatch[]): Mismatch[] {
  return mismatches.map((one) => (context ? { ...one, path: `${context}: ${one.path}` } : one));
}

/** What the trace at this index of `gd.data` drew, if it left a mark. */
export function drawnFor({ drawing }: Snapshot, input: number): DrawnTrace | undefined {
  return drawing.traces.find((trace) => trace.input === input);
}

/** The bins of a drawn trace and the samples in them, without what stacking and grouping add. */
export function binsOf(trace: DrawnTrace | undefined): unknown {
  return trace?.grid ?? trace?.bars?.map(({ position, value }) => ({ position, value }));
}

/** Which of `start`, `end` and `size` these bins have. */
export function binKeysOf(bins: unknown): string[] {
  return ['start', 'end', 'size'].filter((part) => getOwn(bins, part) != null);
}
