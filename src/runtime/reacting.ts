import type { Figure } from '../figure/types.js';
import { forgetDataRevision, redirectEdits, withShownRevisions } from './internals/revisions.js';
import type { LivePlot } from './live-plot.js';
import { isTransformPath } from './uses-transforms.js';

/** Readies the plot on show for plotly.js to compare it with the next, and to keep the reader's edits. */
export function retire({ gd, drawn, readerEdits }: LivePlot): (next: Figure) => void {
  forgetDataRevision(gd);
  for (const [at, { input, part }] of drawn.entries()) {
    const carried = part?.state.groups.length
      ? /^(selectedpoints|visible|name)$/
      : /^selectedpoints$/;
    const isOurs = (path: string): boolean =>
      part !== undefined && (isTransformPath(path) || carried.test(path));
    redirectEdits(gd, at, input, isOurs);
  }
  return readerEdits.carry(withShownRevisions(gd));
}
