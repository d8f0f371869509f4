import type { LegendEntry } from '../../drawing/paint.js';
import type { PlotElement, Internals } from '../plotly-types.js';

/** The entries that were painted, in the order they are listed. */
export function readLegend(gd: PlotElement): LegendEntry[] {
  const hiddenLabels: unknown[] = gd._fullLayout.hiddenlabels ?? [];
  return legendNodesOf(gd).map(({ __data__: [item] }): LegendEntry => {
    const { trace, label, groupTitle } = item as Internals;
    if (groupTitle) return { name: groupTitle.text, hidden: false };
    const isSlice = ['pie', 'funnelarea'].includes(trace.type);
    const marker = trace.mode?.includes('markers') === false ? undefined : trace.marker;
    const color = isSlice ? item.color : (marker?.color ?? trace.line?.color);
    return {
      name: String(isSlice ? label : trace.name),
      hidden: isSlice ? hiddenLabels.includes(label) : trace.visible === 'legendonly',
      ...(typeof color === 'string' && { color }),
    };
  });
}

export function legendNodesOf(gd: PlotElement): (Element & Internals)[] {
  const layer: Element | undefined = gd._fullLayout._infolayer?.node();
  return Array.from(layer?.querySelectorAll('g.traces') ?? []);
}
