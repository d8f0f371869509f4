import type { Attributes } from '../../figure/types.js';
import type { Snapshot } from '../../model/plot/types.js';

export interface PictureOptions {
  /** The size for a figure that states none. */
  width: number;
  height: number;
  /** Starts every id, so that pictures can share a document. */
  idPrefix?: string;
  /** A `relayout` made last, such as ranges shared with other pictures. */
  view?: Attributes;
  /** Draws with figshift's runtime, which applies transforms on plotly.js 3 and 4. */
  runtime?: boolean;
}

/** An axis of numbers or dates whose range plotly.js chose, in coordinates that are linear on the screen. */
export interface AutoRange {
  type: string;
  range: [number, number];
}

/** A plot after its last call. */
export interface Picture extends Snapshot {
  /** What goes inside an `<svg>`. Absent if nothing of the chart can be painted. */
  markup?: string;
  width: number;
  height: number;
  /** By attribute name: `xaxis`, `yaxis2`. */
  scales: Record<string, AutoRange>;
  /** What the chart has and the picture lacks, such as `scatter3d traces`. */
  missing: string[];
}
