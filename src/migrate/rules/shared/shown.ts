import { hasControls } from '../../../figure/controls.js';
import type { Figure, Trace } from '../../../figure/types.js';
import {
  layoutSetting,
  templatedTraces,
  traceSetting,
  visibilityOf,
  type TemplatedTrace,
} from '../../../model/axis/settings.js';

/** False for a trace that is hidden with nothing in the figure to show it. */
export function mayShow(trace: Trace, figure: Figure): boolean {
  return trace.visible !== false || hasControls(figure);
}

/** The figure, and what it is once the reader has switched on the traces that are hidden in its legend. */
export function withHiddenShown(figure: Figure): Figure[] {
  return [...new Set([figure, withHiddenAs(true, figure)])];
}

/** With the traces that are hidden in the legend switched on, or gone. The figure itself if it has none. */
export function withHiddenAs(visible: boolean, figure: Figure): Figure {
  const traces = templatedTraces(figure);
  const isHidden = (trace: TemplatedTrace): boolean => visibilityOf(trace) === 'legendonly';
  if (!traces.some(isHidden)) return figure;
  const data = traces.map((trace) => (isHidden(trace) ? { ...trace.own, visible } : trace.own));
  return { ...figure, data };
}

export function hasHoverLabels(trace: TemplatedTrace, figure: Figure): boolean {
  const info = traceSetting(trace, 'hoverinfo').find(Boolean);
  const isSilent =
    (info === 'skip' || info === 'none') && !traceSetting(trace, 'hovertemplate').some(Boolean);
  const isOff = layoutSetting(figure, 'hovermode').find((mode) => mode != null) === false;
  return !isSilent && !isOff && mayShow(trace.own, figure);
}
