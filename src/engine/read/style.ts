import { getPath } from '../../figure/path.js';
import type { Internals } from '../plotly-types.js';

const STYLE_PATHS = [
  ...['xaxis', 'yaxis', 'orientation', 'mode', 'opacity', 'fill', 'fillcolor', 'legendgroup'],
  ...['color', 'symbol', 'size', 'opacity'].map((key) => `marker.${key}`),
  ...['color', 'width'].map((key) => `marker.line.${key}`),
  ...['color', 'width', 'dash', 'shape'].map((key) => `line.${key}`),
  ...['marker.cmin', 'marker.cmax', 'error_x.color', 'error_y.color'],
  ...['text', 'hovertext'],
];

/** The resolved values that style a whole trace. Per-point values are read as arrays instead. */
export function readStyle(trace: Internals): Record<string, unknown> {
  const style: Record<string, unknown> = {};
  for (const path of STYLE_PATHS) {
    const value = getPath(trace, path);
    if (value === undefined || value === '' || typeof value === 'object') continue;
    style[path] = path.endsWith('color') ? readColor(value) : value;
  }
  return style;
}

/** Releases differ in how they space and case the colours they derive. */
export function readColor(color: unknown): string {
  return String(color).toLowerCase().replaceAll(' ', '');
}
