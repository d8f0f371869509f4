import type { DrawnAxis } from '../../drawing/types.js';
import { hasCategories, type ResolvedAxis } from '../axis/resolved.js';
import { axisSetting, traceColumn, visibilityOf } from '../axis/settings.js';
import { histogramAt, type Chart } from './chart.js';

/** The axes along which visible histograms bin. */
export function drawnAxes(chart: Chart): Record<string, DrawnAxis> {
  const drawn: Record<string, DrawnAxis> = {};
  for (const { visible, dimensions } of chart.histograms) {
    for (const { axis } of visible === true ? dimensions : []) {
      const { id, type } = axis;
      drawn[id] ??= hasCategories(axis) ? { type, categories: namesInView(axis, chart) } : { type };
    }
  }
  return drawn;
}

/** A `legendonly` histogram adds its categories, but the range ends at the last that is drawn. */
function namesInView({ id, type, categories }: ResolvedAxis, chart: Chart): string[] {
  const { figure, version, histograms, traces } = chart;
  const [range, autorange] = ['range', 'autorange'].map((key) =>
    axisSetting(figure, id, key).find((value) => value != null),
  );
  const isFixed = autorange === false || (autorange === undefined && Array.isArray(range));
  if (
    type !== 'category' ||
    isFixed ||
    !histograms.some(({ visible }) => visible === 'legendonly')
  ) {
    return [...categories.names];
  }
  const shown = new Set(
    traces
      .filter((trace) => (histogramAt(chart, trace.index)?.visible ?? visibilityOf(trace)) === true)
      .flatMap((trace) => Array.from(traceColumn(trace, id[0]!, version) ?? [], String)),
  );
  return categories.names.slice(0, categories.names.findLastIndex((name) => shown.has(name)) + 1);
}
