import { cached } from '../../figure/collections.js';
import { plotlyMethod, plotTargetOf } from './calls.js';
import type { Flow } from './flow/flow.js';
import { ANY_KEY, isIndex, type Cell, type Thing } from './flow/heap.js';
import { reach } from './flow/reach.js';
import type { CallNode, Node } from './nodes.js';
import { cellOfOutline, partsOfFigure, type Sink } from './sink.js';

const ARGUMENTS = 'layout.updatemenus[0].buttons[0].args';
/** What the arguments of each method set, from the one after the element. */
const UPDATES: Record<string, string[]> = {
  restyle: ['data[]'],
  relayout: ['layout'],
  update: ['data[]', 'layout'],
  animate: ['frame'],
};

/** The calls that draw or change a plot. */
export function callSinksIn(flow: Flow): Sink[] {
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
  return [...plots, ...later];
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
    return cellOfOutline({ data: given, layout: second, config }, flow, second ? undefined : call);
  const parts = partsOfFigure(flow.cell(...wholes), flow);
  given.eachThing((thing) => thing.kind !== 'object' && parts.data.add(thing));
  second?.into(parts.layout);
  return cellOfOutline(parts, flow);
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
      figure: cellOfOutline({ data: flow.outside(), layout: flow.outside(), frames: first }, flow),
    };
  if (method === 'addTraces') {
    const data = flow.cell(...first.things.filter(({ kind }) => kind !== 'object'));
    if (first.things.length > data.values.size) cellOfOutline([first], flow).into(data);
    return { figure: cellOfOutline({ data, layout: flow.outside() }, flow) };
  }
  const sets = Object.hasOwn(UPDATES, method) && UPDATES[method]!;
  if (!sets) return undefined;
  // The rules know a call as what a button does.
  const args =
    method === 'update'
      ? [first, second]
      : [method === 'animate' ? first : withPair(node, first, second, flow)];
  if (!args.some((values) => values && setsAttributes(values))) return undefined;
  const layout = { updatemenus: [{ buttons: [{ method, args }] }] };
  const figure = cellOfOutline({ data: flow.fieldOfEach(plot(), 'data'), layout }, flow);
  return { figure, arguments: sets.map((what, at) => [`${ARGUMENTS}[${at}]`, what]) };
}

/** Not so the name of a frame, or an update that comes from elsewhere. */
function setsAttributes(values: Cell): boolean {
  const things = new Set<Thing>();
  reach(values, things);
  return [...things].some(({ parts }) =>
    parts.some(({ key }) => key !== undefined && !isIndex(key)),
  );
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
