import { deepEqual } from '../../figure/equal.js';
import { isAttributes, type Attributes, type Figure } from '../../figure/types.js';
import { contains, insertAt, type Edit, type Span } from '../edits.js';
import { Patcher } from '../literal/patch.js';
import { separateLongNumbers } from '../literal/spelling.js';
import { findLiteral } from '../literal/style.js';
import type { Literal, SourceText } from '../literal/types.js';
import { figureIn, holding, USUAL_PARTS } from '../shape.js';
import type { Redo } from '../types.js';
import { LiteralReader, memberOf } from './literals.js';
import { calleeOf, type CallNode, type Node } from './nodes.js';
import type { Syntax } from './parse.js';
import type { Variables } from './variables.js';

/** The scripts of a page, parsed. */
export interface Code {
  syntax: Syntax;
  variables: Variables;
}

const MOST_STEPS_TO_ELEMENT = 8;

/** A figure in a script: the arguments of a plotting call, or an object that looks like one. */
export interface Plot {
  node: Node;
  reader: LiteralReader;
  /** The object with `data`, or else the list of traces. */
  main: Literal;
  layout?: Literal;
  /** The argument of a separate `addFrames`. */
  frames?: Literal;
  /** Why the text does not tell what is drawn, and where. */
  doubt?: { reason: string; offset: number };
}

/** The method, if the node is a call such as `Plotly.newPlot(...)`. */
export function plotlyMethod(node: Node | undefined): string | undefined {
  return /^[_$]*plotly\w*\.(\w+)$/i.exec(calleeOf(node))?.[1];
}

function callsOf(syntax: Syntax, methods: string[]): CallNode[] {
  return syntax.nodes.filter(
    (node): node is CallNode =>
      node.type === 'CallExpression' && methods.includes(plotlyMethod(node) ?? ''),
  );
}

/** The element that a call draws in, as far as the text tells: `#id`, or else its expression. */
export function plotTargetOf(call: Node, { syntax, variables }: Code): string {
  let node: Node | undefined = (call as CallNode).arguments[0];
  for (let step = 0; node && step < MOST_STEPS_TO_ELEMENT; step++) {
    if (node.type === 'Literal') return `#${node.value}`;
    const isById: boolean = calleeOf(node) === 'document.getElementById';
    const next: Node | undefined = isById
      ? (node as CallNode).arguments[0]
      : variables.definitionOf(node)?.value;
    if (!next) break;
    node = next;
  }
  return node ? syntax.textOf(node) : '';
}

/** Every call that draws a figure, with its frames. */
export function plotsCalledIn(code: Code): Plot[] {
  const { syntax, variables } = code;
  const calls = callsOf(syntax, ['newPlot', 'plot', 'react']).filter((call) => call.arguments[1]);
  const plots = calls.map((node): Plot => {
    const reader = new LiteralReader(syntax, variables);
    const [main, layout] = node.arguments.slice(1, 3).map((argument) => reader.read(argument));
    return { node, reader, main: main!, layout: isAttributes(main!.value) ? undefined : layout };
  });
  const latest = new Map<string, Plot>();
  for (const plot of plots) {
    const element = plotTargetOf(plot.node, code);
    const earlier = latest.get(element);
    if (earlier && plotlyMethod(plot.node) === 'plot') {
      const reason = 'Plotly.plot adds traces to those already in the element';
      earlier.doubt = plot.doubt = { reason, offset: plot.node.start };
    }
    latest.set(element, plot);
  }
  for (const call of callsOf(syntax, ['addFrames'])) attachFrames(call, plots, code);
  return plots;
}

function attachFrames(call: CallNode, plots: Plot[], code: Code): void {
  const element = plotTargetOf(call, code);
  const named = plots.filter(({ node }) => plotTargetOf(node, code) === element);
  const chain = code.syntax.enclosing(call, (above) => calleeOf(above).endsWith('.then'));
  const chained = plots.filter(({ node }) => chain && contains(chain, node));
  const candidates =
    [chained, named].find((list) => list.length === 1) ?? (named[0] ? named : plots);
  const [plot] = candidates;
  const hasFrames = plot && (plot.frames || memberOf(plot.main, 'frames')?.value);
  if (plot && candidates.length === 1 && !hasFrames && call.arguments.length === 2) {
    plot.frames = plot.reader.read(call.arguments[1]!);
    return;
  }
  const reason = 'the text does not tell which frames Plotly.addFrames leaves it with';
  for (const candidate of candidates) candidate.doubt ??= { reason, offset: call.start };
}

/** The first expression in the figure that is not a literal. */
export function computedPartOf({ main, layout, frames }: Plot): Literal | undefined {
  const isWhole = isAttributes(main.value);
  const parts = isWhole ? ['data', 'layout', 'frames'].map((key) => memberOf(main, key)) : [main];
  const present = [...parts, layout, frames].filter((part) => part !== undefined);
  return findLiteral(present, (node) => node.kind === 'computed');
}

function holderOf({ main, layout, frames }: Plot): Attributes {
  const holder = isAttributes(main.value)
    ? { ...main.value }
    : { data: main.value, layout: layout?.value };
  // A configuration often holds functions, and no rule needs it.
  return { ...holder, config: undefined, ...(frames && { frames: frames.value }) };
}

export function figureOf(plot: Plot): Figure {
  return figureIn(holderOf(plot), USUAL_PARTS);
}

export function editPlot(plot: Plot, source: SourceText, migrated: Figure, redo: Redo): Edit[] {
  const { main, layout, frames } = plot;
  const roots = [main, layout, frames].filter((part) => part !== undefined);
  const after = separateLongNumbers(roots, source) ? redo(figureOf(plot)) : migrated;
  const before = figureOf(plot);
  const patcher = new Patcher(roots, source);
  const edits = frames && before.frames ? patcher.edits(frames, after.frames ?? []) : [];
  if (isAttributes(main.value)) {
    const own = { config: main.value.config, ...(frames && { frames: main.value.frames }) };
    const holder = holding(main.value, USUAL_PARTS, { ...after, ...own } as Figure);
    return [...edits, ...patcher.edits(main, holder)];
  }
  if (!frames && after.frames) throw new Error('it needs frames, and the script adds none');
  edits.push(...patcher.edits(main, after.data));
  if (deepEqual(before.layout, after.layout)) return edits;
  if (!layout) return [...edits, insertAt(main.end, `, ${patcher.print(after.layout)}`)];
  return [...edits, ...patcher.edits(layout, after.layout ?? {})];
}

/** The text that a plot was read from. */
export function spansOf({ node, reader, frames }: Plot): Span[] {
  const definitions = [...reader.followed.keys()].map(({ value }) => value!);
  return [node, ...(frames ? [frames] : []), ...definitions];
}
