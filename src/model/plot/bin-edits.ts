// What `restyle` makes of the attributes that concern bins, before it stores them.
import { isHistogramType } from '../bins/chart.js';
import type { Decision } from '../bins/types.js';
import { getPath, parsePath } from '../../figure/path.js';
import type { Attributes, Trace } from '../../figure/types.js';
import { atLeast } from '../../figure/version.js';
import { valueFor, type UpdateCall } from './arguments.js';
import { withValue } from '../../figure/edit.js';
import { applyEdit, traceEditsOf, type TraceEdit } from './restyle.js';
import { hasFault, type Behaviour } from './behaviour.js';

/** The traces after a restyle, given the bins of the drawing before it. */
export function restyleBinned(
  data: Trace[],
  call: UpdateCall,
  decisions: () => readonly Decision[],
  behaviour: Behaviour,
): Trace[] {
  const edits = atLeast(behaviour.version, '1.42')
    ? shimmedEdits(call, decisions, hasFault(behaviour, 'short-autobin-list-copies-bins'))
    : legacyEdits(call, data);
  const isShared = hasFault(behaviour, 'restyled-object-shared');
  let after = data.slice();
  for (const edit of edits) {
    const before = isShared ? after.slice() : undefined;
    applyEdit(after, edit, { [edit.path]: [edit.value] });
    if (before) after = spread(edit, before, after);
  }
  return after;
}

/**
 * Since 1.42, `autobinx: true` deletes `xbins`, and `false` sets it to the bins as resolved. With
 * `copiesBins`, a list of flags that is too short repeats the bins that it stood for instead.
 */
function shimmedEdits(
  call: UpdateCall,
  decisions: () => readonly Decision[],
  copiesBins: boolean,
): TraceEdit[] {
  return Object.entries(call.traceUpdate).flatMap(([path, flags]) => {
    const letter = /^autobin([xy])$/.exec(path)?.[1];
    if (!letter) return traceEditsOf({ ...call, traceUpdate: { [path]: flags } });
    const frozen = new Map<number | undefined, Attributes>();
    for (const { dimension, resolved } of decisions()) {
      if (dimension.letter === letter && Object.keys(resolved).length > 0)
        frozen.set(dimension.histogram.trace.index, { ...resolved });
    }
    const values = call.traces.map((trace, position) => {
      const source =
        copiesBins && Array.isArray(flags) ? call.traces[position % flags.length] : trace;
      return valueFor(flags, position) === false ? frozen.get(source) : null;
    });
    return traceEditsOf({ ...call, traceUpdate: { [`${letter}bins`]: values } });
  });
}

/** Until 1.41, setting bins switches `autobinx` off, and a new type switches it on. */
function legacyEdits(call: UpdateCall, data: readonly Trace[]): TraceEdit[] {
  return traceEditsOf(call).flatMap((edit) => {
    const { trace, path, value } = edit;
    const setsBins = value !== null && isHistogramType(data[trace]?.type);
    const letter = setsBins ? /^([xy])bins(?:\.(?:start|end|size))?$/.exec(path)?.[1] : undefined;
    const flags = (path === 'type' ? ['x', 'y'] : letter ? [letter] : [])
      .map((one) => ({ trace, path: `autobin${one}`, value: path === 'type' }))
      .filter((flag) => !Object.hasOwn(call.traceUpdate, flag.path));
    return [...flags, edit];
  });
}

/** plotly.js edits in place, so an edit inside an object shows in every trace that holds it. */
function spread({ trace, path }: TraceEdit, before: Trace[], after: Trace[]): Trace[] {
  const steps = parsePath(path);
  const holders = steps.slice(1).map((_, depth) => steps.slice(0, depth + 1));
  return after.map((other) => {
    const shared = holders.find((holder) => {
      const held = getPath(before[trace], holder);
      return typeof held === 'object' && held !== null && held === getPath(other, holder);
    });
    return shared ? withValue(other, shared, getPath(after[trace], shared)) : other;
  });
}
