// Sorts what a file hands to plotly.js into figures that are written out in full, and the rest.
import { contains, type Span } from '../edits.js';
import { callSinksIn } from './call-sinks.js';
import { plotlyMethod } from './calls.js';
import { elementSinksIn } from './element-sinks.js';
import type { Analysis } from './flow/analyse.js';
import type { Flow } from './flow/flow.js';
import type { Thing } from './flow/heap.js';
import { reach, reliances } from './flow/reach.js';
import { guessesIn } from './guesses.js';
import { looseFiguresIn } from './loose-figures.js';
import type { MarkupElement } from './markup.js';
import { plotsOf, spansOf, type Plot } from './plots.js';
import { doubtSharedVariables } from './sharing.js';
import { sinkOfType, type Sink } from './sink.js';

export interface Inventory {
  /** Written out in full. */
  plots: Plot[];
  /** All that there are, also those of `plots`. */
  sinks: Sink[];
  /** Those whose figures have holes. */
  sketched: Sink[];
  /** What is shown to get to plotly.js. */
  reached: Set<Thing>;
  /** That, and what is guessed to. */
  covered: Set<Thing>;
}

export function inventoryOf(
  { flow, declarations }: Analysis,
  elements: MarkupElement[],
): Inventory {
  const sinks = [...callSinksIn(flow), ...elementSinksIn(flow, elements)];
  flow.settle();
  const reached = new Set<Thing>();
  for (const { figure, isGuess } of sinks) if (!isGuess) reach(figure, reached);
  // What is drawn here needs no type to vouch for it. Outer values come before those in them.
  for (const { node, values, typeName } of declarations.toSorted(
    (a, b) => rankOf(a.typeName) - rankOf(b.typeName),
  )) {
    const things = values.things.filter((thing) => !reached.has(thing) && thing.parts.length > 0);
    const sink = things.length > 0 && sinkOfType(typeName, flow.cell(...things), node, flow);
    if (!sink) continue;
    sinks.push(sink);
    reach(flow.cell(...things), reached);
  }
  const drawn = plotsOf(sinks, flow);
  const loose = looseFiguresIn(flow, drawn.flatMap(spansOf), reached);
  doubtRelied(drawn, loose, flow);
  doubtWritten(loose, flow);
  doubtSharedVariables([...drawn, ...loose], flow);
  const plots = [...drawn, ...loose].filter(({ isDoubted }) => !isDoubted);
  const whole = new Set(plots.flatMap(({ node, expressions }) => [node, expressions.frames]));
  const isSketched = ({ node, method }: Sink): boolean =>
    !node ||
    !whole.has(method === 'addFrames' && node.type === 'CallExpression' ? node.arguments[1] : node);
  // A configuration that is shared with a figure with holes is left to that one.
  if (sinks.some((sink) => isSketched(sink) && !sink.arguments))
    for (const plot of plots) if (plot.config?.kind === 'reference') plot.config = undefined;

  for (const { node, isDoubted } of loose) {
    if (isDoubted)
      sinks.push({ ...sinkOfType('Figure', flow.valuesOf(node), node, flow)!, isGuess: true });
  }
  const covered = new Set(reached);
  for (const { node } of loose) reach(flow.valuesOf(node), covered);
  for (const { figure } of sinks) reach(figure, covered);
  sinks.push(...guessesIn(flow, covered));
  return { plots, sinks, sketched: sinks.filter(isSketched), reached, covered };
}

function rankOf(typeName: string): number {
  return /Figure|PlotParams|LayoutConfig/.test(typeName)
    ? 0
    : /Layout$|Data$/.test(typeName)
      ? 1
      : 2;
}

/** Doubts a plot that has a type of the file's own, and a loose one that code reads from. */
function doubtRelied(drawn: Plot[], loose: Plot[], flow: Flow): void {
  const relied = [...reliances(flow.readings.filter(({ key }) => key !== undefined))];
  for (const plot of [...drawn, ...loose]) {
    const spans: Span[] = spansOf(plot);
    plot.isDoubted ||= relied.some(([site, by]) => {
      const counts = loose.includes(plot) || by.type.startsWith('TS');
      return counts && !!site.node && spans.some((span) => contains(span, site.node!));
    });
  }
}

/** Doubts a loose figure that code writes into or replaces, since that code has to change with it. */
function doubtWritten(loose: Plot[], flow: Flow): void {
  const written = [...flow.targets].flatMap(([{ key }, { things }]) => {
    const fields = things.flatMap((thing) => (key && thing.fields.get(key)?.things) || []);
    // Only in TypeScript does the first value of a field bind the later ones.
    const isReplaced = flow.syntax.isTypeScript && fields.length > 1;
    return [...things, ...(isReplaced ? fields : [])].flatMap(({ node }) => node ?? []);
  });
  for (const plot of loose) plot.isDoubted ||= written.some((node) => contains(plot.node, node));
}

/** The code that relies on each member. What plotly.js and its wrappers are given does not count. */
export function reliancesOf({ sinks }: Inventory, flow: Flow): ReturnType<typeof reliances> {
  const drawing = new Set(sinks.filter(({ isGuess }) => !isGuess).map(({ node }) => node));
  return reliances(
    flow.readings.filter(({ node }) => !drawing.has(node) && !plotlyMethod(node, flow)),
  );
}
