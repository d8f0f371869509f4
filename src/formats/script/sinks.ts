import { cached } from '../../figure/collections.js';
import type { Span } from '../edits.js';
import { plotlyMethod, plotTargetOf } from './calls.js';
import type { Flow } from './flow/flow.js';
import { ANY_KEY, Cell } from './flow/heap.js';
import { isWrapper } from './library.js';
import type { MarkupElement } from './markup.js';
import type { CallNode, Node } from './nodes.js';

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
  [/^(?:Layout)?Axis$|^Layout\.[xy]axis\d*$/, (xaxis) => ({ layout: { xaxis } })],
  [/^Scene$|^Layout\.scene$/, (scene) => ({ layout: { scene } })],
  [/^Template$/, (template) => ({ layout: { template } })],
  [/^(?:\w*Plot|Scatter|Pie|Violin|Ohlc|Candlestick|Sankey)?Data$/, (trace) => ({ data: [trace] })],
  [/^(?:Plot|Scatter)Marker$/, (marker) => ({ data: [{ marker }] })],
  [/^ColorBar$/, (colorbar) => ({ data: [{ type: 'heatmap', colorbar }] })],
  [/^Config$/, (config) => ({ config })],
  [/^Frame$/, (frame) => ({ frames: [frame] })],
  [/^(?:PlotParams|Figure|PlotlyDataLayoutConfig)$/, partsOfFigure],
];
const ARGUMENTS = 'layout.updatemenus[0].buttons[0].args';
/** What the arguments of each method set, from the one after the element. */
const UPDATES: Record<string, string[]> = {
  restyle: ['data[]'],
  relayout: ['layout'],
  update: ['data[]', 'layout'],
  animate: ['frame'],
};

/** A value with cells in it, as a cell. `node` is a call or element that may be given a layout. */
function outline(value: unknown, flow: Flow, node?: Node): Cell {
  if (value instanceof Cell) return value;
  if (typeof value !== 'object' || !value) return flow.cell({ kind: 'known', value });
  const parts = Object.entries(value).flatMap(([key, inner]) =>
    inner === undefined ? [] : { key, value: outline(inner, flow) },
  );
  return flow.cell(flow.thing(Array.isArray(value) ? 'list' : 'object', { parts, node }));
}

function partsOfFigure(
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
  const figure = place && outline({ ...unknown, ...place(values, flow) }, flow);
  flow.settle();
  return figure && { at, figure };
}

/** The calls and elements that draw or change a plot. */
export function sinksIn(flow: Flow, elements: MarkupElement[]): Sink[] {
  const targetOf = (call: Node): string => plotTargetOf(call, flow);
  const calls = flow.syntax.nodes.flatMap((node) => {
    const method =
      node.type === 'CallExpression' && node.arguments.length > 1 && plotlyMethod(node, flow);
    return method ? { node: node as CallNode, method } : [];
  });
  const drawn = calls.filter(({ method }) => isDrawing(method));
  const plots = drawn.map(({ node, method }) => ({
    at: node,
    node,
    method,
    isWholePlot: true,
    figure: figureOfCall(node, flow),
  }));
  const figures = new Map<string, Cell>();
  const figureAt = (target: string): Cell =>
    cached(figures, target, () => {
      const named = plots.filter(({ node }) => targetOf(node) === target);
      const candidates = named.length > 0 ? named : plots;
      return candidates.length > 0
        ? flow.union(candidates.map(({ figure }) => figure))
        : flow.outside();
    });
  const later = calls.flatMap(({ node, method }) => {
    const sink = laterCall(node, method, () => figureAt(targetOf(node)), flow);
    return sink ? { at: node, node, method, ...sink } : [];
  });
  const sinks = [...plots, ...later, ...elementsIn(flow, elements)];
  flow.settle();
  return sinks;
}

export function isDrawing(method: string | undefined): boolean {
  return method === 'newPlot' || method === 'plot' || method === 'react';
}

function figureOfCall(call: CallNode, flow: Flow): Cell {
  const [given, second, config] = call.arguments
    .slice(1)
    .map((argument) => flow.valuesOf(argument)) as [Cell, ...Cell[]];
  const wholes = given.things.filter(
    ({ kind }) => kind === 'object' || (kind === 'opaque' && !second),
  );
  if (wholes.length === 0)
    return outline({ data: given, layout: second, config }, flow, second ? undefined : call);
  const parts = partsOfFigure(flow.cell(...wholes), flow);
  given.eachThing((thing) => thing.kind !== 'object' && parts.data.add(thing));
  second?.into(parts.layout);
  return outline(parts, flow);
}

function laterCall(
  node: CallNode,
  method: string,
  plot: () => Cell,
  flow: Flow,
): Pick<Sink, 'figure' | 'arguments'> | undefined {
  const [first, second] = node.arguments.slice(1, 3).map((argument) => flow.valuesOf(argument)) as [
    Cell,
    Cell?,
  ];
  if (method === 'addFrames')
    return {
      figure: outline({ data: flow.outside(), layout: flow.outside(), frames: first }, flow),
    };
  if (method === 'addTraces') {
    const data = flow.cell(...first.things.filter(({ kind }) => kind !== 'object'));
    if (first.things.length > data.values.size) outline([first], flow).into(data);
    return { figure: outline({ data, layout: flow.outside() }, flow) };
  }
  const sets = Object.hasOwn(UPDATES, method) && UPDATES[method]!;
  if (!sets) return undefined;
  // The rules know a call as what a button does.
  const args =
    method === 'update'
      ? [first, second]
      : [method === 'animate' ? first : withPair(node, first, second, flow)];
  const layout = { updatemenus: [{ buttons: [{ method, args }] }] };
  const figure = outline({ data: flow.fieldOfEach(plot(), 'data'), layout }, flow);
  return { figure, arguments: sets.map((what, at) => [`${ARGUMENTS}[${at}]`, what]) };
}

/** `relayout(gd, key, value)` as `relayout(gd, { [key]: value })`. */
function withPair(node: CallNode, first: Cell, value: Cell | undefined, flow: Flow): Cell {
  const updates = flow.cell(...first.things);
  for (const name of value ? first.values : []) {
    const key =
      name.kind === 'known' ? String(name.value) : name.kind === 'text' && (name.sample ?? ANY_KEY);
    if (key) updates.add(flow.thing('object', { parts: [{ key, value: value!, node }] }));
  }
  return updates;
}

function elementsIn(flow: Flow, elements: MarkupElement[]): Sink[] {
  const sink = (at: Span, tag: string, components: Cell, props: Cell, node?: Node): Sink[] => {
    const isGuess = !isWrapper(tag, components);
    const hasLayout = props.things.some(({ parts }) => parts.some(({ key }) => key === 'layout'));
    const isOwn = components.things.some(({ kind }) => kind === 'function');
    if (isGuess && (isOwn || !hasLayout || !/plot|chart|graph/i.test(tag))) return [];
    const isBare = !hasLayout && props.things.every(({ parts }) => parts.every(({ key }) => key));
    const parts = { ...partsOfFigure(props, flow), ...(isBare && { layout: undefined }) };
    return [
      {
        at,
        node,
        isGuess,
        isWholePlot: !isGuess,
        figure: outline(parts, flow, isBare ? node : undefined),
      },
    ];
  };
  const inJsx = flow.syntax.nodes.flatMap((node) =>
    node.type === 'JSXOpeningElement'
      ? sink(
          node,
          flow.syntax.textOf(node.name),
          flow.valuesOf(node.name),
          flow.valuesOf(node),
          node,
        )
      : [],
  );
  const inMarkup = elements.flatMap((element) => {
    const parts = [...element.props].map(([key, node]) => ({
      key: key === '...' ? undefined : key,
      value: flow.valuesOf(node),
    }));
    const name = element.tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
    return sink(
      element,
      element.tag,
      flow.variable(name),
      flow.cell(flow.thing('object', { parts })),
    );
  });
  return [...inJsx, ...inMarkup];
}
