import type { Internals } from '../plotly-types.js';

/**
 * The cells of a heatmap or contour that stands on a category axis, in axis order. Releases place
 * these differently; on other axes the trace's arrays say it all.
 */
export function readCells(
  trace: Internals,
  [grid]: Internals[],
  fullLayout: Internals,
): Record<string, unknown[]> | undefined {
  if (!/^(heatmap|contour)$/.test(trace.type) || !Array.isArray(grid?.z)) return undefined;
  const isCategory = (id: string): boolean =>
    fullLayout[`${id[0]}axis${id.slice(1)}`]?.type === 'category';
  if (!isCategory(trace.xaxis) && !isCategory(trace.yaxis)) return undefined;

  // A heatmap's grid holds the edges of its cells.
  const middle = (places: number[], at: number): number =>
    trace.type === 'heatmap' ? (places[at]! + places[at + 1]!) / 2 : places[at]!;
  const cells = (grid.z as number[][])
    .flatMap((row, j) => Array.from(row, (z, i) => [middle(grid.x, i), middle(grid.y, j), z]))
    .filter((cell) => cell.every(Number.isFinite))
    .sort((a, b) => a[1]! - b[1]! || a[0]! - b[0]!);
  const [cellX, cellY, cellZ] = [0, 1, 2].map((at) => cells.map((cell) => cell[at]));
  return { cellX: cellX!, cellY: cellY!, cellZ: cellZ! };
}
