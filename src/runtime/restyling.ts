import { getPath, parsePath } from '../figure/path.js';
import { readTraceList, valueFor, type UpdateCall } from '../model/plot/arguments.js';
import type { Update } from '../figure/edit.js';
import { traceEditsOf } from '../model/plot/restyle.js';
import { GroupStyles } from './group-styles.js';
import { lendResolvedInputs } from './internals/resolving.js';
import type { LivePlot } from './live-plot.js';
import { isTransformPath } from './uses-transforms.js';

/** Has plotly.js make a `restyle` or an `update` on the input traces. */
export function runRestyle(plot: LivePlot, call: UpdateCall, run: () => unknown): unknown {
  const { gd, drawn } = plot;
  for (const { trace, path, value } of traceEditsOf(call)) {
    const steps = parsePath(path);
    const [index, list] = [steps.pop(), getPath(gd.data[trace], steps)];
    if (value !== null || !isTransformPath(path) || typeof index !== 'number') continue;
    // Null takes an item out of these lists, where plotly.js 4 leaves a hole.
    if (Array.isArray(list)) plot.pending.push(() => index in list || list.splice(index, 1));
  }
  const takeBack = lendResolvedInputs(
    gd,
    (at) => !drawn[at] || drawn[at].input !== drawn[at - 1]?.input,
  );
  try {
    const done = Promise.resolve(run());
    plot.restyling++;
    return done.finally(() => plot.restyling--);
  } finally {
    takeBack();
  }
}

/** A reader's edit of plain traces, such as a click on the legend, as an edit of the input traces. */
export function inputEditOf(
  plot: LivePlot,
  update: Update,
  plainTraces: unknown,
): [Update, number[]] {
  const [edits, styles] = [new Map<number, Update>(), new Map<number, GroupStyles>()];
  for (const [position, at] of readTraceList(plainTraces, plot.drawn.length).entries()) {
    const { input, parent, part } = plot.drawn[at]!;
    const edit = edits.get(input) ?? {};
    edits.set(input, edit);
    if (!styles.has(input)) styles.set(input, new GroupStyles(parent));
    const own = styles.get(input)!;
    for (const [key, values] of Object.entries(update)) {
      const value = valueFor(values, position);
      if (value === undefined) continue;
      if (!own.exist || !part?.state.groups.length || (key !== 'visible' && key !== 'name')) {
        edit[key] = value;
      } else if (value !== false) {
        const group = String(part.state.groups.at(-1));
        plot.readerEdits.note(parent, input, key, group);
        Object.assign(edit, own.setting(group, key, value));
        if (key !== 'visible') continue;
        plot.readerEdits.note(parent, input, key);
        edit.visible = true;
      }
    }
  }
  const all = [...edits.values()];
  const paths = new Set(all.flatMap(Object.keys));
  const merged = Array.from(paths, (path) => [path, all.map((edit) => edit[path])]);
  return [Object.fromEntries(merged), [...edits.keys()]];
}
