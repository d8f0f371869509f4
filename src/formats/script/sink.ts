import type { Span } from '../edits.js';
import type { Flow } from './flow/flow.js';
import { Cell } from './flow/heap.js';
import type { Node } from './nodes.js';

/** A place where values are handed to plotly.js. */
export interface Sink {
  at: Span;
  /** The call or JSX tag, if it is one. */
  node?: Node;
  method?: string;
  /** Holds one object with `data`, `layout` and `frames`. */
  figure: Cell;
  /** For a call that changes a plot: the places of its arguments in `figure`, and what they set. */
  arguments?: [path: string, sets: string][];
  /** The values look like a figure, but nothing shows that they get to plotly.js. */
  isGuess?: boolean;
  /** It draws a plot, as opposed to changing one or declaring a part of one. */
  isWholePlot?: boolean;
}

/** The place of a value in a figure, by the name of its type in plotly.js. */
const PLACES: [RegExp, (values: Cell, flow: Flow) => object][] = [
  [/^Layout$|^PlotParams\.layout$/, (layout) => ({ layout })],
  [/^(?:Layout)?Axis$|^Layout\.xaxis\d*$/, (xaxis) => ({ layout: { xaxis } })],
  [/^Layout\.yaxis\d*$/, (yaxis) => ({ layout: { yaxis } })],
  [/^Scene$|^Layout\.scene$/, (scene) => ({ layout: { scene } })],
  [/^Template$/, (template) => ({ layout: { template } })],
  [/^(?:\w*Plot|Scatter|Pie|Violin|Ohlc|Candlestick|Sankey)?Data$/, (trace) => ({ data: [trace] })],
  [/^(?:Plot|Scatter)Marker$/, (marker) => ({ data: [{ marker }] })],
  [/^ColorBar$/, (colorbar) => ({ data: [{ type: 'heatmap', colorbar }] })],
  [/^Config$/, (config) => ({ config })],
  [/^Frame$/, (frame) => ({ frames: [frame] })],
  [/^(?:PlotParams|Figure|PlotlyDataLayoutConfig)$/, partsOfFigure],
];

/** A value with cells in it, as a cell. `node` is a call or element that may be given a layout. */
export function cellOfOutline(value: unknown, flow: Flow, node?: Node): Cell {
  if (value instanceof Cell) return value;
  if (typeof value !== 'object' || !value) return flow.cell({ kind: 'known', value });
  const parts = Object.entries(value).flatMap(([key, inner]) =>
    inner === undefined ? [] : { key, value: cellOfOutline(inner, flow) },
  );
  return flow.cell(flow.thing(Array.isArray(value) ? 'list' : 'object', { parts, node }));
}

export function partsOfFigure(
  figures: Cell,
  flow: Flow,
): Record<'data' | 'layout' | 'frames' | 'config', Cell> {
  const part = (key: string): Cell => flow.fieldOfEach(figures, key);
  return {
    data: part('data'),
    layout: part('layout'),
    frames: part('frames'),
    config: part('config'),
  };
}

/** The sink for values of one of plotly.js's types. Their other parts may be anything. */
export function sinkOfType(typeName: string, values: Cell, at: Span, flow: Flow): Sink | undefined {
  const place = PLACES.find(([names]) => names.test(typeName))?.[1];
  const unknown = { data: flow.outside(), layout: flow.outside() };
  const figure = place && cellOfOutline({ ...unknown, ...place(values, flow) }, flow);
  flow.settle();
  return figure && { at, figure };
}
