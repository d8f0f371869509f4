import { isEncodedArray } from '../../../../figure/arrays.js';
import { controlsOf, type Control } from '../../../../figure/controls.js';
import { deepEqual } from '../../../../figure/equal.js';
import { setOwn } from '../../../../figure/path.js';
import {
  isAttributes,
  objectsIn,
  type Attributes,
  type Figure,
  type Frame,
} from '../../../../figure/types.js';
import { readTraceList, readUpdateCall } from '../../../../model/plot/arguments.js';
import { InvalidCall } from '../../../../figure/edit.js';
import { framesByName, resolveFrame } from '../../../../model/plot/frames.js';
import { expandPaths } from '../../../../model/plot/merge.js';
import { TRACE_LISTS, traceEditsOf } from '../../../../model/plot/restyle.js';

/** Stands for the layout among the indices of traces. */
export const LAYOUT = -1;

/** For each trace, and for `LAYOUT`, new values by attribute path. Null deletes. */
export type Patches = Map<number, Attributes>;

/** Something a reader can make happen: a button's `args` or `args2`, a slider step, or a frame. */
export type Action = {
  /** Its place in the figure, and that of the menu, slider or list of frames that holds it. */
  path: string;
  owner: string;
  patches: Patches;
} & ({ frame: Frame } | Call);

interface Call {
  control: Control;
  key: 'args' | 'args2';
  /** How many traces it addresses, and whether it also names some that the figure lacks. */
  traceCount: number;
  overreaches: boolean;
}

/** Every action of a figure. They refer to its own controls and frames, to be edited in place. */
export function actionsOf(figure: Figure): Action[] {
  const actions: Action[] = [];
  for (const control of controlsOf(figure)) {
    const { method, attributes, owner } = control;
    if (method === 'skip') continue;
    for (const key of ['args', 'args2'] as const) {
      const [args, path] = [attributes[key], `${control.path}.${key}`];
      if (!Array.isArray(args)) continue;
      if (method !== 'animate') actions.push(...callAction(control, key, figure.data.length));
      for (const frame of method === 'animate' ? [args[0]].flat().filter(isAttributes) : []) {
        actions.push({ path, owner, frame, patches: framePatches(frame, figure) });
      }
    }
  }
  const named = framesByName(figure);
  for (const [index, frame] of objectsIn(figure.frames)) {
    // No frame is filed under the empty name, so this resolves the unnamed and the shadowed too.
    const resolved = frame.baseframe ? resolveFrame(named.set('', frame), '') : frame;
    named.delete('');
    const patches = framePatches(resolved, figure);
    actions.push({ path: `frames[${index}]`, owner: 'frames', frame, patches });
  }
  return actions;
}

function callAction(control: Control, key: 'args' | 'args2', traceCount: number): Action[] {
  const { method, attributes, owner } = control;
  const patches: Patches = new Map();
  try {
    const name = method === 'relayout' || method === 'update' ? method : 'restyle';
    const call = readUpdateCall(name, attributes[key] as unknown[], traceCount);
    for (const { trace, path, value } of traceEditsOf(call)) {
      if (trace >= 0 && trace < traceCount && Number.isInteger(trace))
        setOwn(patchFor(patches, trace), path, value);
    }
    if (Object.keys(call.layoutUpdate).length > 0) patches.set(LAYOUT, call.layoutUpdate);
    const path = `${control.path}.${key}`;
    const named = [call.named].flat();
    const overreaches = named.some((trace) => Number(trace) >= traceCount);
    return [{ path, owner, control, key, patches, traceCount: call.traces.length, overreaches }];
  } catch (error) {
    // plotly.js rejects the call, so the control never did anything.
    if (error instanceof InvalidCall) return [];
    throw error;
  }
}

/** The entries of a frame's `data`, each with the trace that it is for. */
export function frameEntries(frame: Frame, traceCount: number): [trace: number, patch: unknown][] {
  const data: unknown[] = Array.isArray(frame.data) ? frame.data : [];
  const traces = Array.isArray(frame.traces) ? frame.traces : undefined;
  return data.flatMap((patch, at): [number, unknown][] => {
    const [trace] = readTraceList([traces ? traces[at] : at], traceCount);
    return trace === undefined ? [] : [[trace, patch]];
  });
}

function framePatches(frame: Frame, { data }: Figure): Patches {
  const patches: Patches = new Map();
  for (const [trace, patch] of [
    ...frameEntries(frame, data.length),
    [LAYOUT, frame.layout] as const,
  ]) {
    if (!isAttributes(patch)) continue;
    addLeaves(expandPaths(patch), '', patchFor(patches, trace));
    // An empty list has no leaves, but it does give a trace that had none a list.
    const isFirstList = deepEqual(patch.transforms, []) && data[trace] && !data[trace].transforms;
    if (isFirstList) patchFor(patches, trace).transforms = [];
  }
  return patches;
}

/** A frame merges, so it sets only the values at the ends of its paths. */
function addLeaves(value: unknown, path: string, leaves: Attributes): void {
  if (Array.isArray(value) && TRACE_LISTS.includes(path)) {
    value.forEach((item, at) => addLeaves(item, `${path}[${at}]`, leaves));
  } else if (isAttributes(value) && !isEncodedArray(value)) {
    for (const key of Object.keys(value))
      addLeaves(value[key], path ? `${path}.${key}` : key, leaves);
  } else if (value !== undefined && !TRACE_LISTS.includes(path)) setOwn(leaves, path, value);
}

export function patchFor(patches: Patches, trace: number): Attributes {
  return patches.get(trace) ?? patches.set(trace, {}).get(trace)!;
}

/** Whether setting `outer` also sets `inner`. */
export function covers(outer: string, inner: string): boolean {
  return inner.startsWith(outer) && (inner === outer || '.['.includes(inner[outer.length]!));
}

export function overlaps(a: string, b: string): boolean {
  return covers(a, b) || covers(b, a);
}

export function patchesTransforms(patch: Attributes): boolean {
  return Object.keys(patch).some((path) => covers('transforms', path));
}
