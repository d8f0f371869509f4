import type { Grid } from '../../drawing/types.js';
import type { Series } from '../bars/traces.js';
import { Ruler, type Add } from './edges.js';
import { accumulate, cellValues, locate, normalise } from './tally.js';
import { DrawingError, type Decision, type Histogram } from './types.js';
import { readBound, writeBound } from './values.js';

/** No browser draws a 2D histogram of this many cells. */
export const MOST_CELLS = 1e7;

export function seriesOf({ dimension, bins }: Decision, add: Add, listRows: boolean): Series {
  const { histogram } = dimension;
  const { cumulative, norm } = histogram;
  const ruler = new Ruler(bins.size, dimension.calendar, add);
  const edges = ruler.edges(bins);
  const found = locate(dimension.samples(), bins, edges);
  const raw = cellValues(found, edges.length - 1, histogram);
  // The running total of a density is the running total of what it is the density of.
  const plainNorm = norm.replace(/ ?density/, '') as Histogram['norm'];
  const scaled = normalise(
    raw,
    cumulative ? plainNorm : norm,
    (at) => 1 / (edges[at + 1]! - edges[at]!),
  );
  const values = cumulative ? accumulate(scaled, cumulative, plainNorm !== '') : scaled;

  const kept = keptBins(values);
  const positions = Float64Array.from(kept, (bin) => (edges[bin]! + edges[bin + 1]!) / 2);
  const series: Series = { positions, values: Float64Array.from(kept, (bin) => values[bin]!) };
  if (kept.length === 1) series.loneWidth = ruler.step(positions[0]!) - positions[0]!;
  if (listRows && !cumulative) {
    const rows = rowsByBin(found);
    series.rowsOf = (bar) => rows.get(kept[bar]!) ?? [];
  }
  return series;
}

export function gridOf([x, y]: Decision[], add: Add): Grid {
  const { histogram } = x!.dimension;
  const [across, up] = [sideOf(x!, add), sideOf(y!, add)];

  if (across.count * up.count > MOST_CELLS) throw new DrawingError('The grid has too many cells');
  const cells = across.found.map((column, row) =>
    column < 0 || up.found[row]! < 0 ? -1 : up.found[row]! * across.count + column,
  );
  const values = normalise(
    cellValues(cells, across.count * up.count, histogram),
    histogram.norm,
    // The last digit of the highest density decides whether a contour gets a level there.
    (cell) =>
      (1 / across.widthOf(cell % across.count)) * (1 / up.widthOf(Math.floor(cell / across.count))),
  );
  const z = Array.from({ length: up.count }, (_, row) =>
    Array.from(values.subarray(row * across.count, (row + 1) * across.count), (value) =>
      Number.isFinite(value) ? value : null,
    ),
  );
  return { x: across.marks(), y: up.marks(), z };
}

interface Side {
  count: number;
  found: Int32Array;
  widthOf(bin: number): number;
  marks(): number[];
}

/** Cells are painted at equal widths, even where they are months. */
function sideOf({ dimension, bins }: Decision, add: Add): Side {
  const edges = new Ruler(bins.size, dimension.calendar, add).edges(bins);
  const count = edges.length - 1;
  const width = (edges[count]! - bins.start) / count;
  const middle = bins.start + width / 2;
  const first =
    dimension.axis.type === 'date' ? readBound(writeBound(middle, dimension), dimension) : middle;
  const isContour = dimension.histogram.trace.type === 'histogram2dcontour';
  return {
    count,
    found: locate(dimension.samples(), bins, edges),
    widthOf: (bin) => (typeof bins.size === 'number' ? width : edges[bin + 1]! - edges[bin]!),
    marks: () =>
      Array.from({ length: isContour ? count : count + 1 }, (_, at) => {
        return first + width * (isContour ? at : at - 0.5);
      }),
  };
}

/** Empty bins at either end are left out, unless all are empty, and so are bins without a value. */
function keptBins(values: Float64Array): number[] {
  const first = values.findIndex(Boolean);
  const last = first < 0 ? values.length - 1 : values.findLastIndex(Boolean);
  const kept: number[] = [];
  for (let bin = Math.max(first, 0); bin <= last; bin++) {
    if (Number.isFinite(values[bin])) kept.push(bin);
  }
  return kept;
}

function rowsByBin(found: Int32Array): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  found.forEach((bin, row) => {
    if (rows.has(bin)) rows.get(bin)!.push(row);
    else rows.set(bin, [row]);
  });
  return rows;
}
