import type { Bar, DrawnAxis, DrawnTrace } from '../../drawing/types.js';
import type { PlotElement, Internals } from '../plotly-types.js';

export function readHistogram(
  trace: Internals,
  bins: Internals[],
): Partial<DrawnTrace> | undefined {
  const letter = trace.orientation === 'h' ? 'y' : 'x';
  const bars = bins
    .filter((bin) => Number.isFinite(bin.p) && Number.isFinite(bin.s) && bin.s !== 0)
    .map((bin): Bar => ({
      position: bin.p,
      value: bin.s,
      base: bin.b,
      paintedPosition: bin[letter],
      paintedWidth: bin.w,
      ...(bin.pts && { samples: bin.pts }),
    }));
  if (bars.length === 0) return undefined;
  return { bars, binWidth: binWidthOf(bins), resolvedBins: { [letter]: trace[`${letter}bins`] } };
}

function binWidthOf(bins: Internals[]): number {
  if (bins.length === 1) return bins[0]!.width1;
  return bins.slice(1).reduce((least, bin, at) => Math.min(least, bin.p - bins[at]!.p), Infinity);
}

export function readHistogram2d(
  trace: Internals,
  [grid]: Internals[],
): Partial<DrawnTrace> | undefined {
  if (!Array.isArray(grid?.z) || !grid.z[0]?.length) return undefined;
  const z = grid.z.map((row: number[]) =>
    Array.from(row, (cell) => (Number.isFinite(cell) ? cell : null)),
  );
  return {
    grid: { x: Array.from(grid.x), y: Array.from(grid.y), z },
    resolvedBins: { x: trace.xbins, y: trace.ybins },
  };
}

/** A `legendonly` histogram adds its categories, but the range ends at the last that is drawn. */
export function cutToView(
  axes: Record<string, DrawnAxis>,
  gd: PlotElement,
): Record<string, DrawnAxis> {
  const traces: Internals[] = gd._fullData;
  if (!traces.some(({ type, visible }) => type.startsWith('histogram') && visible === 'legendonly'))
    return axes;
  for (const [id, axis] of Object.entries(axes)) {
    const letter = id[0]!;
    if (axis.type !== 'category' || !gd._fullLayout[`${letter}axis${id.slice(1)}`]?.autorange)
      continue;
    const columns = traces
      .filter(({ visible }) => visible === true)
      .map((trace) => trace[letter] ?? []);
    const shown = new Set<unknown>(columns.flatMap((column) => Array.from(column, String)));
    axis.categories!.length = axis.categories!.findLastIndex((name) => shown.has(name)) + 1;
  }
  return axes;
}
