import type { Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { FigureAxes } from '../axis/figure-axes.js';
import { resolveAxes, type ResolvedAxes } from '../axis/resolved.js';
import { layoutSetting, oneOf, type TemplatedTrace } from '../axis/settings.js';

const BAR_MODES = ['group', 'stack', 'relative', 'overlay'] as const;

/** A figure as a release reads it, before any bar is placed. */
export interface BarChart {
  figure: Figure;
  version: Version;
  barmode: (typeof BAR_MODES)[number];
  traces: TemplatedTrace[];
  axes: ResolvedAxes;
}

export function readBarChart(figure: Figure, version: Version): BarChart {
  const barmode = oneOf(layoutSetting(figure, 'barmode'), BAR_MODES) ?? 'group';
  const axes = new FigureAxes(figure, version);
  return { figure, version, barmode, traces: axes.traces, axes: resolveAxes(axes) };
}
