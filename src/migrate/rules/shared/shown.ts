import { hasControls } from '../../../figure/controls.js';
import type { Figure, Trace } from '../../../figure/types.js';
import { layoutSetting, traceSetting, type TemplatedTrace } from '../../../model/axis/settings.js';

/** False for a trace that is hidden with nothing in the figure to show it. */
export function mayShow(trace: Trace, figure: Figure): boolean {
  return trace.visible !== false || hasControls(figure);
}

export function hasHoverLabels(trace: TemplatedTrace, figure: Figure): boolean {
  const info = traceSetting(trace, 'hoverinfo').find(Boolean);
  const isSilent =
    (info === 'skip' || info === 'none') && !traceSetting(trace, 'hovertemplate').some(Boolean);
  const isOff = layoutSetting(figure, 'hovermode').find((mode) => mode != null) === false;
  return !isSilent && !isOff && mayShow(trace.own, figure);
}
