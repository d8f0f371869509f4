import { isAttributes } from '../../figure/types.js';
import { InvalidCall, type Update } from '../../figure/edit.js';

/** `restyle`, `relayout` and `update` in one form. */
export interface UpdateCall {
  /** A list is dealt out to `traces` in turn, and starts again when it runs out. */
  traceUpdate: Update;
  layoutUpdate: Update;
  /** Indices into `data`. */
  traces: number[];
  /** The argument that they were read from. */
  named?: unknown;
}

export function readUpdateCall(
  method: 'restyle' | 'relayout' | 'update',
  args: readonly unknown[],
  traceCount: number,
): UpdateCall {
  const [first, second, third] = args;
  if (method === 'update') {
    return {
      traceUpdate: isAttributes(first) ? first : {},
      layoutUpdate: isAttributes(second) ? second : {},
      traces: readTraceList(third, traceCount),
      named: third,
    };
  }
  const update = typeof first === 'string' ? { [first]: second } : first;
  if (!isAttributes(update)) throw new InvalidCall(`${method} takes a path or an object`);
  if (method === 'relayout') return { traceUpdate: {}, layoutUpdate: update, traces: [] };
  const traces = typeof first === 'string' || third !== undefined ? third : second;
  return {
    traceUpdate: update,
    layoutUpdate: {},
    traces: readTraceList(traces, traceCount),
    named: traces,
  };
}

/**
 * The traces that an update or a frame addresses: all, unless some are named. Indices out of range,
 * negative ones too, drop out of a list, which shifts the values dealt to the rest.
 */
export function readTraceList(traces: unknown, traceCount: number): number[] {
  const asNumber = (index: unknown): number =>
    typeof index === 'number' || (typeof index === 'string' && index.trim()) ? Number(index) : NaN;
  if (Number.isFinite(asNumber(traces))) return [asNumber(traces)];
  if (!Array.isArray(traces) || traces.length === 0) return [...Array(traceCount).keys()];
  return traces.map(asNumber).filter((at) => Number.isInteger(at) && at >= 0 && at < traceCount);
}

/** The value that the trace at this position of the call's list gets. Undefined leaves it alone. */
export function valueFor(values: unknown, position: number): unknown {
  return Array.isArray(values) ? values[position % values.length] : values;
}
