import { clone } from '../../../../figure/clone.js';
import { deepEqual } from '../../../../figure/equal.js';
import { getOwn, setPath } from '../../../../figure/path.js';
import type { Attributes, Frame } from '../../../../figure/types.js';
import { expandPaths } from '../../../../model/plot/merge.js';
import { frameEntries, LAYOUT, type Action, type Patches } from './actions.js';
import type { ActionPlan } from './plan.js';

type FramePlan = ActionPlan & { action: Extract<Action, { frame: unknown }> };

/** Rewrites frames in place, and gives those that could not stay. */
export function rewriteFrames(
  plans: ActionPlan[],
  seats: number[][],
  transformed: ReadonlySet<number>,
): Action[] {
  return plans
    .filter((plan): plan is FramePlan => 'frame' in plan.action)
    .filter((plan) => rewriteFrame(plan, seats, transformed))
    .map(({ action }) => action);
}

/** Entries for traces without transforms stay as they were written. */
function rewriteFrame(
  { action: { frame, patches: own }, patches }: FramePlan,
  seats: number[][],
  transformed: ReadonlySet<number>,
): boolean {
  const entries = new Map<number, unknown>();
  for (const [trace, patch] of frameEntries(frame, seats.length)) {
    if (!transformed.has(trace)) entries.set(seats[trace]![0]!, patch);
  }
  const before = { data: frame.data ?? [], traces: frame.traces, layout: frame.layout };
  for (const [input, indices] of [...seats.entries(), [LAYOUT, [LAYOUT]] as const]) {
    for (const index of indices) {
      const stated = transformed.has(input) ? undefined : own.get(input);
      const added = Object.entries(patches.get(index) ?? {}).filter(
        ([path, value]) => !deepEqual(getOwn(stated, path), value),
      );
      if (added.length === 0) continue;
      if (index === LAYOUT) frame.layout = withLeaves(frame.layout, added);
      else entries.set(index, withLeaves(entries.get(index), added));
    }
  }

  const traces = [...entries.keys()].sort((a, b) => a - b);
  const data = traces.map((index) => entries.get(index));
  const listed = frame.traces || traces.some((index, at) => index !== at) ? traces : undefined;
  if (deepEqual({ data, traces: listed, layout: frame.layout }, before)) return false;
  frame.data = data;
  if (listed) frame.traces = listed;
  return true;
}

export function frameOf(patches: Patches): Frame {
  const traces = [...patches.keys()].filter((index) => index !== LAYOUT).sort((a, b) => a - b);
  const nested = (index: number): Attributes => withLeaves({}, Object.entries(patches.get(index)!));
  return {
    data: traces.map(nested),
    traces,
    ...(patches.has(LAYOUT) && { layout: nested(LAYOUT) }),
  };
}

function withLeaves(patch: unknown, leaves: [path: string, value: unknown][]): Attributes {
  const nested = expandPaths(patch);
  for (const [path, value] of leaves) setPath(nested, path, clone(value));
  return nested;
}
