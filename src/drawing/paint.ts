// What a real release put on the page. Models state none of it.

/** All that one owner painted: a trace, an axis, a colour bar, the annotations. */
export interface Painted {
  /** Lines are parted by `\n`. */
  texts: string[];
  /** The labels of each scale that it has. */
  scales: Tick[][];
  /** The distinct colours of its marks, as `#rrggbb`. Those of texts are not among them. */
  colors: string[];
  /** The values of its contour lines. */
  levels: number[];
  /** How many markers it has. */
  shown: number;
  /** Its first marks and texts, in painting order. */
  strokes: Stroke[];
}

export type Tick = [value: number, label: string];

/** Of each owner. */
export const MOST_STROKES = 500;

/** The pen of a bitmap, whose pixels are not read. */
export const IMAGE = 'image';

/** One mark or text as it looks. */
export interface Stroke {
  /** The text, or nothing for a mark. */
  text?: string;
  /** Colours, opacity, line width, dashes and font, in words. */
  pen: string;
  /** In pixels from the plot's corner. A mark's box and the middle of its outline; the ends of a text. */
  place: number[];
  /** An area without extent, such as a bar of zero, of which only the outline shows. */
  isEmpty?: true;
}

export interface TracePaint {
  /** Absent where WebGL or a map paints them. */
  marks?: Painted;
  /** Stand in for the marks where those are absent. */
  settings?: ResolvedSettings;
  /** The part of the page that shows its marks, as left, top, right and bottom, if it has axes that cut them off. */
  area?: number[];
  measures?: Measures;
  colorbar?: ColorBar;
  /** The labels of a few of its points. Absent if none were tried. */
  hover?: HoverLabel[];
}

/** Numbers that show only as the shape of its marks, such as the `notch` of each box. */
export type Measures = Record<string, number[]>;

export interface HoverLabel {
  says: string;
  /** The box beside it, which mostly names the trace. */
  name: string;
}

export interface ColorBar extends Painted {
  /** The values at its ends. */
  span?: number[];
}

export interface AxisPaint extends Painted {
  title: Painted;
  /** What the ticks follow: the figure's list, step or format, or none of these. */
  ticks: 'listed' | 'stepped' | 'formatted' | 'automatic';
  view?: AxisView;
}

export interface AxisView {
  /** In coordinates that are linear on the screen. */
  range: [number, number];
  /** How many of its ends plotly.js chose. */
  automaticEnds: number;
  /** Whether data lies beyond an end. */
  cutsOff: boolean;
  /** No trace has anything to draw on it. */
  isEmpty: boolean;
  /** Tied to the scale of another axis, so that the margins stretch it. */
  isTied: boolean;
}

export interface FigurePaint {
  /** By the layout attribute that they come from: `title`, `annotations`, `sliders`. */
  parts: Record<string, ColorBar>;
  /** What leaves no trace in the SVG: scenes, maps, the hover mode. */
  settings: ResolvedSettings;
  legend: PaintedEntry[];
  /** In pixels: the left, top, right and bottom of the plot area, and then the ends of each cartesian axis. */
  frame?: number[];
}

export interface LegendEntry {
  name: string;
  /** True while the reader has it switched off. */
  hidden: boolean;
  color?: string;
}

/** With the `input` and `index` of its trace, and its name as printed. */
export interface PaintedEntry extends LegendEntry {
  input: number;
  index: number;
}

/** By attribute path. */
export type ResolvedSettings = Record<string, ResolvedSetting>;

export interface ResolvedSetting {
  value: unknown;
  /** False for a default that says nothing about the data. */
  matters: boolean;
  /** What a format or a template makes of some numbers. */
  prints?: string;
}

export function blankPainted(): Painted {
  return { texts: [], scales: [], colors: [], levels: [], shown: 0, strokes: [] };
}
