import type { Column, TypedArray } from '../../figure/arrays.js';
import type { Attributes } from '../../figure/types.js';
import type { ResolvedAxis } from '../axis/resolved.js';
import type { Letter, TemplatedTrace } from '../axis/settings.js';

/** A width in axis coordinates, or `M<n>` for n months. */
export type Size = number | `M${number}`;

/** Bins in axis coordinates. A bound is NaN where a release loses it, and nothing is drawn. */
export interface Bins {
  start: number;
  end: number;
  size: Size;
  /** Where the counting of samples begins, if a fault puts that somewhere other than `start`. */
  origin?: number;
}

export type BinKey = 'start' | 'end' | 'size';

export interface DecidedBins extends Bins {
  /** Where each value comes from, in words. */
  why: Record<BinKey, string>;
}

export interface Cumulative {
  decreasing: boolean;
  currentBin: 'include' | 'exclude' | 'half';
}

/** A `histogram`, `histogram2d` or `histogram2dcontour` with its defaults filled in. */
export interface Histogram {
  trace: TemplatedTrace;
  /** False also for a trace without samples. */
  visible: boolean | 'legendonly';
  axes: Record<Letter, ResolvedAxis>;
  /** One for a `histogram`; x and y for the others. */
  dimensions: Dimension[];
  /** What `histfunc` works on. */
  weights: Column | undefined;
  func: 'count' | 'sum' | 'avg' | 'min' | 'max';
  norm: '' | 'percent' | 'probability' | 'density' | 'probability density';
  cumulative: Cumulative | undefined;
}

/** One direction in which a histogram bins. */
export interface Dimension {
  histogram: Histogram;
  letter: Letter;
  axis: ResolvedAxis;
  calendar: string;
  /** Coordinates, with NaN for gaps. The first call adds the categories to the axis, or to `on`. */
  samples(on?: ResolvedAxis): Float64Array;
  /** The user's typed array, where plotly.js takes it as it is, NaN and all. */
  unchecked?: TypedArray;
}

/** The bins that a model gave one direction of one trace. */
export interface Decision {
  dimension: Dimension;
  /** The indices of the traces that it shares bins with, its own included. */
  group: number[];
  bins: DecidedBins;
  /** `xbins` or `ybins` of the resolved trace, which `autobinx: false` freezes. */
  resolved: Attributes;
  /** The automatic values that a release keeps on the trace until the next drawing. */
  remembered?: Attributes;
}

export interface DrawOptions {
  /** List the rows behind each bar. Default true; false allocates nothing for each sample. */
  samples?: boolean;
  /** The decisions of the plot's previous drawing, which some faults of the releases hold on to. */
  previous?: readonly Decision[];
  /** Bins to draw 1D histograms with, by trace index, whatever the model chooses. */
  settled?: ReadonlyMap<number, Bins>;
}

/** The release throws instead of drawing. */
export class DrawingError extends Error {}
