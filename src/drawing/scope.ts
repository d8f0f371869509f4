import type { Aspect } from './types.js';

/**
 * The differences that a reason accounts for. What is painted from a declared difference of a trace
 * follows by itself: its labels, colours, hover labels, legend entry and colour bar, and the
 * categories of its axes.
 */
export interface Scope {
  aspects: Aspect[];
  /** Indices into the migrated figure's `data`. Other traces are still compared. */
  traces?: number[];
  /** `x`, `y2`, `polar.radialaxis`. Default: the axes of `traces`. */
  axes?: string[];
  /**
   * Only differences whose path holds one of these runs of whole segments: `marks.width`, `ticks`,
   * `layout.geo2`. `*color` stands for any segment that ends so. The aspect `layout` needs paths.
   */
  paths?: string[];
  /** Only once one of these has been worked: `layout.sliders[0]`, a single control, or `frames`. */
  steps?: string[];
  /** What the releases draw at first. Verification fails if they draw anything else. */
  values?: DeclaredValue[];
  /** In place of `traces`, `axes` and `paths`, for the rare cause that reaches everything. */
  wholeFigure?: true;
}

/** Keys that an object leaves out are not checked, nor is a side that is left out. */
export interface DeclaredValue {
  /** The index in the migrated figure's `data`, if `path` starts at a drawn trace. */
  trace?: number;
  /** `bars` or `marks.y` of a trace; `axes.x.categories` of the figure. */
  path: string;
  before?: unknown;
  after?: unknown;
}

/**
 * What differs only once a reader switches hidden traces on, only by showing where nothing did or
 * where a label had no digits, only while no trace is drawn, or only by now showing what the author meant.
 */
export interface MinorScope extends Scope {
  only: 'hidden-shown' | 'gained' | 'was-blank' | 'while-blank' | 'as-meant';
}
