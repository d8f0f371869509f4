import type { AxisPaint, FigurePaint, LegendEntry, TracePaint } from './paint.js';

/** What a reader sees of a figure. Both models and every real release produce one. */
export interface Drawing {
  /** The traces that leave at least one mark, in drawing order. */
  traces: DrawnTrace[];
  /** The legend's entries as listed. Empty when no legend shows. */
  legend?: LegendEntry[];
  /** Cartesian axes by id (`x`, `y2`), others by path (`polar.radialaxis`). */
  axes: Record<string, DrawnAxis>;
  /** Titles that show, by the path of their owner: `layout`, `layout.xaxis`, `traces[0].colorbar`. */
  titles?: Record<string, DrawnTitle>;
  /** Other resolved layout values that alter what a reader sees, by attribute path. */
  layout?: Record<string, unknown>;
  /** In place of `titles` and `layout`, if what was painted has been read. */
  paint?: FigurePaint;
  /** Why drawing stopped, if it threw. */
  error?: string;
  /** A screenshot, if a browser drew it. */
  png?: Uint8Array;
}

export interface DrawnTrace {
  /** Its index in `gd.data`. Like `index`, `uid` and `rows`, it identifies and is not compared. */
  input: number;
  /** Its index among the expanded traces. */
  index: number;
  uid?: string;
  /** The input rows behind each point, where a transform was at work. */
  rows?: number[][];
  /** `xbins` and `ybins` as the plotter resolved them. Not compared: the bars are what shows. */
  resolvedBins?: { x?: unknown; y?: unknown };

  type: string;
  name?: string;
  /** Resolved values that hold for the whole trace (`marker.color`, `mode`), by attribute path. */
  style?: Record<string, unknown>;
  /** A histogram's bars in axis order, without those of height zero. */
  bars?: Bar[];
  /** The least distance between the middles of neighbouring bins, or a lone bin's size. */
  binWidth?: number;
  /** A 2D histogram's grid. */
  grid?: Grid;
  /** Computed marks of other traces, by column: `x`, `y`, `base`, `median`, `selected`. */
  marks?: Record<string, unknown[]>;
  /** Per-point attributes (`text`, `customdata`, `marker.size`), by attribute path. */
  arrays?: Record<string, unknown[]>;
  paint?: TracePaint;
}

/** Positions are axis coordinates: numbers, milliseconds since 1970 or category indices. */
export interface Bar {
  /** The middle of the bin. */
  position: number;
  value: number;
  /** Where the bar starts, and its painted middle and width, after stacking and grouping. */
  base?: number;
  paintedPosition?: number;
  paintedWidth?: number;
  /** The samples it holds, by row. Cumulative histograms have none. */
  samples?: number[];
}

export interface Grid {
  /** Cell edges for `histogram2d`, cell centres for `histogram2dcontour`. */
  x: number[];
  y: number[];
  /** One row for each y cell. An empty cell without a value is null. */
  z: (number | null)[][];
}

export interface DrawnAxis {
  type: string;
  categories?: unknown[];
  paint?: AxisPaint;
}

export interface DrawnTitle {
  text: string;
  [style: string]: unknown;
}

/** The parts of a drawing that can be compared, or declared different, one by one. */
export type Aspect =
  | 'error'
  | 'traces'
  | 'name'
  | 'legend'
  | 'style'
  | 'bins'
  | 'points'
  | 'text'
  | 'hover'
  | 'axes'
  | 'titles'
  | 'layout';

export interface Difference {
  /** Content is what the chart says. Look is how: spacing, fonts, which round ticks were chosen. */
  kind: 'content' | 'look';
  aspect: Aspect;
  /** The trace's index in `gd.data` on the actual side, for differences within one trace. */
  trace?: number;
  /** `x`, `y2` or `polar.radialaxis`, for differences within one axis. */
  axis?: string;
  /** The place in the drawing, such as `traces[1].bars[3].value`. */
  path: string;
  expected: unknown;
  actual: unknown;
}

/** A difference whose owner and aspect the caller knows. */
export type PartDifference = Pick<Difference, 'kind' | 'path' | 'expected' | 'actual'>;
