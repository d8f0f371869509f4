import { getOwn, getPath, parsePath } from '../../figure/path.js';
import type { Figure, Trace } from '../../figure/types.js';
import { valueFor, type UpdateCall } from './arguments.js';
import {
  updateEntries,
  InvalidCall,
  setsParentOf,
  withLayout,
  withValue,
  type Update,
} from '../../figure/edit.js';

/** One attribute of one trace. Null deletes it. */
export interface TraceEdit {
  trace: number;
  path: string;
  value: unknown;
}

/** Lists of objects in a trace, whose items are removed by null and merged by frames. */
export const TRACE_LISTS = ['transforms', 'dimensions'];

/** Setting the first switches off the second, which would otherwise override it. */
const OVERRIDDEN_BY: [RegExp, string][] = [
  [/\b([cz])(?:min|max)$/, '$1auto'],
  [/\bcolorscale$/, 'autocolorscale'],
  [/^contours\.(?:start|end|size)$/, 'autocontour'],
];
const SWAPPED = ['?', '?0', 'd?', '?bins', 'nbins?', 'autobin?', '?src', 'error_?'];
const RETYPES_AXES = /^(?:[xy](?:0|axis|\[\d+\])?|type|orientation|swapxy)$/;

/** What a call sets, one attribute of one trace at a time, in the order that plotly.js does it. */
export function traceEditsOf({ traceUpdate, traces }: UpdateCall): TraceEdit[] {
  return updateEntries(traceUpdate)
    .flatMap(([path, values]) =>
      traces.map((trace, position) => ({ trace, path, value: valueFor(values, position) })),
    )
    .filter(({ value }) => value !== undefined);
}

/** The figure after the trace part of a call. `autobinx` is stored like any other attribute. */
export function restyle(figure: Figure, call: UpdateCall): Figure {
  const data = figure.data.slice();
  const edits = traceEditsOf(call);
  for (const edit of edits) applyEdit(data, edit, call.traceUpdate);
  const retypes = edits.some(({ path }) => RETYPES_AXES.test(path));
  return { ...(retypes ? withoutAxisTypes(figure, call.traces.length) : figure), data };
}

/** Replaces the trace in the list by an edited copy. `update` is all that the call sets. */
export function applyEdit(data: Trace[], { trace, path, value }: TraceEdit, update: Update): void {
  if (!data[trace]) throw new InvalidCall(`there is no trace ${trace}`);
  if (value !== null) data[trace] = withImplied(data[trace], path, update);
  data[trace] = editTrace(data[trace], path, value);
}

function editTrace(trace: Trace, path: string, value: unknown): Trace {
  if (path === 'swapxy') return swapped(trace);
  if (path === 'orientation') {
    const turned = withValue(trace, path, value);
    const isAcross = (value ?? (trace.x && !trace.y ? 'h' : 'v')) === 'h';
    return isAcross === isHorizontal(trace) ? turned : swapped(turned);
  }
  const steps = parsePath(path);
  const [listPath, index] = [steps.slice(0, -1), steps.at(-1)];
  if (value !== null || typeof index !== 'number' || !TRACE_LISTS.includes(`${steps[0]}`)) {
    return withValue(trace, path, value);
  }
  const list = getPath(trace, listPath);
  if (!Array.isArray(list)) throw new InvalidCall(`${path} is not in a list`);
  return withValue(trace, listPath, list.toSpliced(index, 1));
}

function withImplied(trace: Trace, path: string, update: Update): Trace {
  const rule = OVERRIDDEN_BY.find(([pattern]) => pattern.test(path));
  const flag = rule && !path.startsWith('transforms') && path.replace(...rule);
  if (!flag || Object.hasOwn(update, flag) || setsParentOf(update, flag)) return trace;
  return withValue(trace, flag, false);
}

function isHorizontal({ orientation, type, x, y }: Trace): boolean {
  if (orientation === 'h' || orientation === 'v') return orientation === 'h';
  return Boolean(type === 'histogram' ? y && !x : x && !y);
}

function swapped(trace: Trace): Trace {
  return SWAPPED.reduce((result, pattern) => {
    const [x, y] = [pattern.replace('?', 'x'), pattern.replace('?', 'y')];
    return withValue(withValue(result, x, trace[y]), y, trace[x]);
  }, trace);
}

/**
 * New coordinates make plotly.js detect axis types again, even those that the layout states. It
 * clears the axes of the first `count` traces, whichever traces the call addresses.
 */
function withoutAxisTypes(figure: Figure, count: number): Figure {
  const { layout } = figure;
  const cleared: Update = {};
  for (const trace of figure.data.slice(0, count)) {
    for (const letter of ['x', 'y']) {
      const axis = `${letter}axis${`${trace[`${letter}axis`] ?? ''}`.slice(1).replace(/^1$/, '')}`;
      const type = getOwn(getOwn(layout, axis), 'type');
      if (type !== undefined && type !== 'log') cleared[`${axis}.type`] = null;
    }
  }
  return withLayout(figure, cleared);
}
