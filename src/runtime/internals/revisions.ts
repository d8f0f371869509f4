// `react` compares the next figure with the resolved one on show, and repeats the reader's edits in it.
import type { Figure } from '../../figure/types.js';
import type { GraphDiv } from '../types.js';
import { insidesOf } from './types.js';

/** The same `datarevision` would keep the old points, though the transforms may have changed. */
export function forgetDataRevision(gd: GraphDiv): void {
  const { _fullLayout: layout } = insidesOf(gd);
  if (layout.datarevision !== undefined) layout.datarevision = {};
}

/**
 * plotly.js repeats the edits of a resolved trace in the input trace that has its `index`. This
 * points it at the right one, and takes away the edits that the runtime repeats itself.
 */
export function redirectEdits(
  gd: GraphDiv,
  at: number,
  input: number,
  isOurs: (path: string) => boolean,
): void {
  const { _fullData: resolved, _fullLayout: layout } = insidesOf(gd);
  const trace = resolved[at];
  if (!trace) return;
  trace.index = input;
  const edits = layout._tracePreGUI[trace.uid] ?? {};
  for (const path of Object.keys(edits).filter(isOurs)) delete edits[path];
}

/**
 * The figure with the revisions that are on show, which the app may since have changed in place.
 * To be called once the edits have been redirected.
 */
export function withShownRevisions(gd: GraphDiv): Figure {
  const { _fullData: resolved, _fullLayout: layout } = insidesOf(gd);
  const data = gd.data.map((trace, input) => ({
    ...trace,
    uirevision: resolved.find(({ index }) => index === input)?.uirevision,
  }));
  return { data, layout: { ...gd.layout, ...layout } };
}
