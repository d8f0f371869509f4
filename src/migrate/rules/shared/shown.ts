import { hasControls } from '../../../figure/controls.js';
import type { Figure, Trace } from '../../../figure/types.js';

/** False for a trace that is hidden with nothing in the figure to show it. */
export function mayShow(trace: Trace, figure: Figure): boolean {
  return trace.visible !== false || hasControls(figure);
}
