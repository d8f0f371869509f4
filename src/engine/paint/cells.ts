import type { Internals, PlotElement } from '../plotly-types.js';
import { pathOfAxis } from '../read/axes.js';

/**
 * A heatmap is one image, so its cells are counted from their edges: one that reaches zero has no
 * place on a log axis. Elsewhere all have one, and they are compared as data.
 */
export function cellsOnLogAxes(
  { _fullData, _fullLayout, calcdata }: PlotElement,
  index: number,
): number {
  const trace: Internals = _fullData[index];
  if (trace.type !== 'heatmap') return 0;
  const counts = ['x', 'y'].flatMap((letter) => {
    if (_fullLayout[pathOfAxis(trace[`${letter}axis`])]?.type !== 'log') return [];
    const edges: number[] = Array.from(calcdata?.[index]?.[0]?.[letter] ?? []);
    return edges.filter((edge, at) => edge > 0 && edges[at + 1]! > 0).length;
  });
  return counts.reduce((sum, count) => sum + count, 0);
}
