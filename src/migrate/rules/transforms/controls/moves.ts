import { deepEqual } from '../../../../figure/equal.js';
import { setOwn } from '../../../../figure/path.js';
import type { Attributes, Figure, Trace } from '../../../../figure/types.js';
import { InvalidCall } from '../../../../figure/edit.js';
import { merge } from '../../../../model/plot/merge.js';
import { relayout } from '../../../../model/plot/relayout.js';
import { restyle, TRACE_LISTS } from '../../../../model/plot/restyle.js';
import { LAYOUT, type Action, type Patches } from './actions.js';
import type { Move } from './histories.js';
import { ControlsRefusal } from './refusal.js';

/** What can matter, on a trace without transforms, to its colour, its name or its axes. */
const MATTERS_ON_PLAIN_TRACE =
  /^(visible|name|type|mode|fill|[xyzr]|theta|[xy](0|axis)|(marker|line)(\.color)?)$/;
const MATTERS_IN_LAYOUT =
  /^(colorway|template|calendar|autotypenumbers|font(\.color)?$|coloraxis\d*(\.c\w{3,4})?$)|axis\d*(\.(type|category\w+|calendar))?$/;
const SWAPS_DATA = /^(orientation|swapxy)(axes)?$/;
const SLICED = /^(pie|funnelarea)$/;

/** The part of an action on which the plain traces can depend. The rest is only passed on. */
export function moveOf(action: Action, transformed: ReadonlySet<number>, figure: Figure): Move {
  const patches: Patches = new Map();
  for (const [trace, patch] of action.patches) {
    const matters = trace === LAYOUT ? MATTERS_IN_LAYOUT : MATTERS_ON_PLAIN_TRACE;
    const kept: Attributes = {};
    for (const [path, value] of Object.entries(patch)) {
      if (transformed.has(trace) || matters.test(path)) setOwn(kept, path, value);
    }
    if (Object.keys(kept).length > 0) patches.set(trace, kept);
    if (transformed.has(trace) && !('frame' in action) && swapsData(patch, figure.data[trace]!)) {
      const problem = `${action.path} makes plotly.js swap the arrays of data[${trace}], and its transforms then read the other one`;
      throw new ControlsRefusal([action], problem);
    }
  }
  return { action, patches };
}

/** Whether restyling this makes plotly.js move arrays between attributes. */
export function swapsData(patch: Attributes, trace: Trace): boolean {
  const isSliced = (type: unknown): boolean => SLICED.test(String(type));
  const retypes = 'type' in patch && isSliced(patch.type) !== isSliced(trace.type);
  return retypes || Object.keys(patch).some((path) => SWAPS_DATA.test(path));
}

/** The figure after these moves. What they leave alone is shared. */
export function figureAfter(figure: Figure, moves: readonly Move[]): Figure {
  const after = { ...figure, data: figure.data.slice() };
  for (const { action, patches } of moves) {
    try {
      for (const [trace, patch] of patches) {
        if (trace !== LAYOUT) after.data[trace] = traceAfter(after.data[trace]!, patch, action);
        else if ('frame' in action) after.layout = merge(after.layout, patch);
        else after.layout = relayout(after.layout ?? {}, patch);
      }
    } catch (error) {
      if (!(error instanceof InvalidCall)) throw error;
      const actions = moves.map((move) => move.action);
      throw new ControlsRefusal(actions, `${action.path} can fail half-way (${error.message})`);
    }
  }
  return after;
}

function traceAfter(trace: Trace, patch: Attributes, action: Action): Trace {
  if ('frame' in action) return merge(trace, patch, TRACE_LISTS);
  const entries = Object.entries(patch);
  const traceUpdate = Object.fromEntries(entries.map(([path, value]) => [path, [value]]));
  const press = (before: Trace): Trace =>
    restyle({ data: [before] }, { traceUpdate, layoutUpdate: {}, traces: [0] }).data[0]!;
  const after = press(trace);
  const removesItem = entries.some(([path, value]) => value === null && path.endsWith(']'));
  if (removesItem && !deepEqual(press(after), after)) {
    throw new ControlsRefusal(
      [action],
      `${action.path} removes one more item each time it is pressed`,
    );
  }
  return after;
}
