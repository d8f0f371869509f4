// What invariants about transforms need to know of a trace.
import type { DrawnTrace } from '../src/drawing/types.js';
import { objectsIn, type Attributes, type Trace } from '../src/figure/types.js';
import type { Snapshot } from '../src/model/plot/types.js';

export function transformsOf(trace: Trace): Attributes[] {
  return objectsIn(trace.transforms)
    .map(([, transform]) => transform)
    .filter(({ enabled }) => enabled !== false);
}

/** The number of rows of a visible trace in which every row leaves a mark and has a `y` of its own. */
export function plainRowsOf({ x, y, visible }: Trace): number | undefined {
  const isWhole = (column: unknown): column is unknown[] =>
    Array.isArray(column) && column.every((value) => value !== null && value !== '');
  if (visible !== undefined || !isWhole(y) || new Set(y).size < y.length) return undefined;
  return Array.isArray(x) && x.length === y.length ? y.length : undefined;
}

export function expandedFrom({ drawing }: Snapshot, input: number): DrawnTrace[] {
  return drawing.traces.filter((trace) => trace.input === input);
}

/** The input rows that the traces show, known by their `y` and not by the build's word for it. */
export function rowsShown(traces: DrawnTrace[], { y }: Trace): number[] {
  return traces
    .flatMap(({ arrays }) => arrays?.y ?? [])
    .filter((value) => value !== null)
    .map((value) => (y as unknown[]).indexOf(value))
    .sort((a, b) => a - b);
}
