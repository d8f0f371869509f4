import type { Drawing } from '../../drawing/types.js';
import type { Figure, Trace } from '../../figure/types.js';

export type ApiMethod =
  | 'newPlot'
  | 'restyle'
  | 'relayout'
  | 'update'
  | 'react'
  | 'addTraces'
  | 'deleteTraces'
  | 'moveTraces'
  | 'extendTraces'
  | 'animate';

/** Something that happens to a plot after it is first drawn. */
export type Call =
  /** `Plotly[method](gd, ...args)`. */
  | { method: ApiMethod; args: unknown[] }
  /** A click on the legend entry of the expanded trace with this index. */
  | { method: 'toggleLegend'; args: [index: number] }
  /** A click on the button or slider step at this path of the figure. */
  | { method: 'press'; args: [path: string] };

/** A plot once a call has settled. */
export interface Snapshot {
  drawing: Drawing;
  /** What `gd.data` holds, with anything that drawing wrote into it. */
  data: Trace[];
}

/** Anything that draws figures: a model, or a real build of plotly.js. */
export interface Plotter {
  readonly name: string;
  /** Draws the figure and makes the calls: one snapshot for the figure and one after each call. */
  play(figure: Figure, calls?: readonly Call[]): Promise<Snapshot[]>;
}
