// Figures that are written out in full, which migrate as stored ones do.
import { deepEqual } from '../../figure/equal.js';
import { isAttributes, type Attributes, type Figure } from '../../figure/types.js';
import { contains, insertAt, type Edit, type Span } from '../edits.js';
import { Patcher } from '../literal/patch.js';
import { separateLongNumbers } from '../literal/spelling.js';
import { findLiteral } from '../literal/style.js';
import type { Literal, SourceText } from '../literal/types.js';
import { figureIn, holding, USUAL_PARTS } from '../shape.js';
import type { Redo } from '../types.js';
import { isDrawing } from './call-sinks.js';
import { plotTargetOf } from './calls.js';
import type { Flow } from './flow/flow.js';
import { withNarrowTypes } from './inferred-types.js';
import { LiteralReader, memberOf } from './literals.js';
import { calleeOf, type CallNode, type JsxTag, type Node } from './nodes.js';
import type { Sink } from './sink.js';

/** `main` is the object with `data`, or else the list of traces. `frames` may be those of `addFrames`. */
type Roots<T> = { main: T } & Partial<Record<'layout' | 'frames' | 'config', T>>;

/** The arguments of a plotting call, the props of an element, or an object that looks like a figure. */
export interface Plot extends Roots<Literal> {
  node: Node;
  expressions: Roots<Node>;
  reader: LiteralReader;
  /** The text does not tell all that is drawn. */
  isDoubted?: boolean;
}

export function readPlot(
  node: Node,
  expressions: Roots<Node>,
  flow: Flow,
  opensLongLists?: boolean,
): Plot {
  const reader = new LiteralReader(flow.syntax, flow.variables, opensLongLists);
  const main = reader.read(expressions.main);
  const isWhole = isAttributes(main.value);
  const [layout, frames] = [isWhole ? undefined : expressions.layout, expressions.frames].map(
    (one) => one && reader.read(one),
  );
  const parts = isWhole ? ['data', 'layout', 'frames'].map((key) => memberOf(main, key)) : [main];
  const isDoubted = [...parts, layout, frames].some(isComputed);
  // A configuration often holds functions. The figure is migrated without such a one.
  const given = isWhole
    ? memberOf(main, 'config')
    : expressions.config && new LiteralReader(flow.syntax, flow.variables).read(expressions.config);
  return {
    node,
    expressions,
    reader,
    main,
    layout,
    frames,
    config: isComputed(given) ? undefined : given,
    isDoubted,
  };
}

function isComputed(part: Literal | undefined): boolean {
  return !!part && !!findLiteral([part], ({ kind }) => kind === 'computed');
}

/** Every call and JSX element that draws a figure, with its frames. */
export function plotsOf(sinks: Sink[], flow: Flow): Plot[] {
  const plots = sinks.flatMap(({ node, method, isGuess }) => {
    const expressions =
      node?.type === 'JSXOpeningElement'
        ? propsOf(node)
        : isDrawing(method) && argumentsOf(node as CallNode);
    return expressions && !isGuess ? readPlot(node!, expressions, flow) : [];
  });
  const called = plots.filter(({ node }) => node.type === 'CallExpression');
  const adding = new Set(sinks.filter(({ method }) => method === 'plot').map(({ node }) => node));
  const latest = new Map<string, Plot>();
  for (const plot of called) {
    const element = plotTargetOf(plot.node, flow);
    const earlier = latest.get(element);
    if (earlier && adding.has(plot.node)) earlier.isDoubted = plot.isDoubted = true;
    latest.set(element, plot);
  }
  for (const { node, method } of sinks)
    if (method === 'addFrames') attachFrames(node as CallNode, called, flow);
  return plots;
}

function argumentsOf({ arguments: [, main, layout, config] }: CallNode): Roots<Node> {
  return { main: main!, layout, config };
}

function propsOf({ attributes }: JsxTag): Roots<Node> | undefined {
  const props = new Map<string, Node | undefined>();
  for (const attribute of attributes) {
    if (attribute.type !== 'JSXAttribute') return undefined;
    const { name, value } = attribute;
    props.set(name.name, value?.type === 'JSXExpressionContainer' ? value.expression : undefined);
  }
  const [main, layout, frames, config] = ['data', 'layout', 'frames', 'config'].map((name) =>
    props.get(name),
  );
  return main && { main, layout, frames, config };
}

function attachFrames(call: CallNode, plots: Plot[], flow: Flow): void {
  const element = plotTargetOf(call, flow);
  const named = plots.filter(({ node }) => plotTargetOf(node, flow) === element);
  const chain = flow.syntax.enclosing(call, (above) => calleeOf(above).endsWith('.then'));
  const chained = plots.filter(({ node }) => chain && contains(chain, node));
  const candidates =
    [chained, named].find((list) => list.length === 1) ?? (named[0] ? named : plots);
  const [plot] = candidates;
  const hasFrames = plot && (plot.frames || memberOf(plot.main, 'frames')?.value);
  if (plot && candidates.length === 1 && !hasFrames && call.arguments.length === 2) {
    plot.frames = plot.reader.read((plot.expressions.frames = call.arguments[1]!));
    plot.isDoubted ||= isComputed(plot.frames);
  } else for (const candidate of candidates) candidate.isDoubted = true;
}

export function figureOf({ main, layout, frames, config }: Plot): Figure {
  const holder: Attributes = isAttributes(main.value)
    ? main.value
    : { data: main.value, layout: layout?.value };
  return figureIn(
    { ...holder, config: config?.value, ...(frames && { frames: frames.value }) },
    USUAL_PARTS,
  );
}

export function editPlot(plot: Plot, flow: Flow, after: Figure, redo: Redo): Edit[] {
  const { text, comments } = flow.syntax;
  const source: SourceText = { text, comments, dialect: 'script' };
  const edits = withNarrowTypes(patch(plot, source, after, redo), flow.syntax);
  if (
    !plot.reader.unopened.some((list) =>
      edits.some(({ start, end }) => start < list.end && list.start < end),
    )
  )
    return edits;
  const opened = readPlot(plot.node, plot.expressions, flow, true);
  return patch({ ...opened, config: plot.config && opened.config }, source, after, redo);
}

function patch(plot: Plot, source: SourceText, migrated: Figure, redo: Redo): Edit[] {
  const { node, main, layout, frames, config } = plot;
  const roots = [main, layout, frames].filter((part) => part !== undefined);
  const after = separateLongNumbers(roots, source) ? redo(figureOf(plot)) : migrated;
  const before = figureOf(plot);
  const patcher = new Patcher(roots, source);
  const edits = frames && before.frames ? patcher.edits(frames, after.frames ?? []) : [];
  if (before.config) edits.push(...patcher.edits(config!, after.config));
  if (isAttributes(main.value)) {
    const own = { config: main.value.config, ...(frames && { frames: main.value.frames }) };
    const holder = holding(main.value, USUAL_PARTS, { ...after, ...own } as Figure);
    return [...edits, ...patcher.edits(main, holder)];
  }
  if (!frames && after.frames) throw new Error('it needs frames, and the script adds none');
  edits.push(...patcher.edits(main, after.data));
  if (deepEqual(before.layout, after.layout)) return edits;
  if (!layout) return [...edits, insertLayout(node, patcher.print(after.layout))];
  return [...edits, ...patcher.edits(layout, after.layout ?? {})];
}

/** Gives a layout to a call or a JSX element that has only traces. */
export function insertLayout(node: Node, layout: string): Edit {
  if (node.type === 'CallExpression') return insertAt(node.arguments[1]!.end, `, ${layout}`);
  return insertAt((node as JsxTag).attributes.at(-1)!.end, ` layout={${layout}}`);
}

/** The text that a plot was read from. */
export function spansOf({ node, reader, frames }: Plot): Span[] {
  const definitions = [...reader.followed.keys()].map(({ value }) => value!);
  return [node, ...(frames ? [frames] : []), ...definitions];
}
