import type { Figure } from '../figure/types.js';
import type { LivePlot } from './live-plot.js';
import { isTransformPath } from './uses-transforms.js';

/** Readies the plot on show for plotly.js to compare it with the next, and to keep the reader's edits. */
export function retire(plot: LivePlot): (next: Figure) => void {
  const { _fullData: resolved, _fullLayout: layout, data, layout: own } = plot.gd;
  // The same `datarevision` would keep the old points, though the transforms may have changed.
  if (layout.datarevision !== undefined) layout.datarevision = {};
  for (const [at, { input, part }] of plot.drawn.entries()) {
    const trace = resolved[at];
    if (!trace) continue;
    // plotly.js repeats an edit in the input trace of this index, with this trace's value.
    trace.index = input;
    const edits = layout._tracePreGUI[trace.uid] ?? {};
    const isOurs = part?.state.groups.length
      ? /^(selectedpoints|visible|name)$/
      : /^selectedpoints$/;
    for (const path of part ? Object.keys(edits) : []) {
      if (isTransformPath(path) || isOurs.test(path)) delete edits[path];
    }
  }
  // The app may have changed its revisions in place, but the resolved ones are those on show.
  const traces = data.map((trace, input) => ({
    ...trace,
    uirevision: resolved.find(({ index }) => index === input)?.uirevision,
  }));
  return plot.readerEdits.carry({ data: traces, layout: { ...own, ...layout } });
}
