// The stored figures of parsed code.
import { groupBy } from '../../figure/collections.js';
import { migrate } from '../../migrate/migrate.js';
import type { MigrateOptions } from '../../migrate/types.js';
import { noOutcome, partialFigure, refused, withOutcome, type CodeOutcome } from '../by-hand.js';
import { contains, type Locate, type Span } from '../edits.js';
import { checkTransformsHeld } from '../held-transforms.js';
import { entriesByLine, retiredLinesIn } from '../retired-lines.js';
import type { StoredFigure } from '../types.js';
import { isDrawing } from './call-sinks.js';
import { plotlyMethod, plotTargetOf } from './calls.js';
import type { Analysis } from './flow/analyse.js';
import type { Flow } from './flow/flow.js';
import { inventoryOf, reliancesOf, type Inventory } from './inventory.js';
import type { MarkupElement } from './markup.js';
import { codeInStrings, mentionsIn, type Mention } from './mentions.js';
import type { CallNode, Node } from './nodes.js';
import { editPlot, figureOf, spansOf, type Plot } from './plots.js';
import { outcomeOfPlot, removedUsesIn } from './removed-api.js';
import type { Sink } from './sink.js';
import { Sketches } from './sketch/sketches.js';
import { updateFinder } from './updates.js';

type OutcomeOf = (options: MigrateOptions) => CodeOutcome;

export function entriesOfCode(
  analysis: Analysis,
  elements: MarkupElement[],
  locate: Locate,
): StoredFigure[] {
  const { flow } = analysis;
  const inventory = inventoryOf(analysis, elements);
  const { plots, sinks, sketched } = inventory;
  const taken = plots.flatMap(spansOf);
  const isOutside = (inner: Span): boolean => !taken.some((outer) => contains(outer, inner));
  const strays = mentionsIn(flow, inventory).filter(isOutside);
  const renaming = renamings(sinks, flow, locate);
  const updateOf = updateDescriber(strays, flow, locate);
  return [
    ...plots.map((plot) => wholeFigure(plot, flow, updateOf(plot), renaming(plot.node), locate)),
    ...(sketched.length > 0
      ? sketchedFigures(inventory, analysis, elements, renaming, locate)
      : []),
    ...entriesByLine([...strays, ...removedUsesIn(flow, sinks)], locate),
    ...codeInStrings(flow.syntax)
      .filter(isOutside)
      .flatMap((span) => retiredLinesIn(flow.syntax.text, span, locate)),
  ].sort((a, b) => a.line! - b.line! || a.column! - b.column!);
}

/** What becomes of a node if it is a call of `Plotly.plot`. */
function renamings(sinks: Sink[], flow: Flow, locate: Locate): (node?: Node) => OutcomeOf {
  const calls = sinks.filter(({ method }) => isDrawing(method)).map(({ node }) => node!);
  const byTarget = groupBy(calls, (call) => plotTargetOf(call, flow));
  return (node) => {
    if (!node || plotlyMethod(node, flow) !== 'plot') return noOutcome;
    // A call that replaces the plot later takes nothing from the first.
    const rivals = byTarget
      .get(plotTargetOf(node, flow))!
      .filter(
        (call) => call !== node && (call.start < node.start || plotlyMethod(call, flow) === 'plot'),
      );
    return outcomeOfPlot(node as CallNode, rivals, flow, locate);
  };
}

/** Says what later code does to a plot, if anything. */
function updateDescriber(
  strays: Mention[],
  flow: Flow,
  locate: Locate,
): (plot: Plot) => string | undefined {
  const findUpdate = updateFinder(flow);
  const setter = strays.find(({ name }) => name === 'transforms');
  return (plot) => {
    const call = findUpdate(plot);
    if (call) return `line ${locate(call.start).line} calls Plotly.${plotlyMethod(call, flow)}`;
    return setter && `line ${locate(setter.start).line} uses transforms`;
  };
}

function wholeFigure(
  plot: Plot,
  flow: Flow,
  update: string | undefined,
  renaming: OutcomeOf,
  locate: Locate,
): StoredFigure {
  const figure = figureOf(plot);
  const position = locate(plot.node.start);
  let renamed = noOutcome();
  return {
    place: '',
    ...position,
    figure,
    dialect: 'script',
    caveat: update && `${update}, and what that draws was not checked`,
    migrate(options) {
      const runtime = update && options.runtime ? 'loaded' : options.runtime;
      const result = withOutcome(
        migrate(figure, { ...options, runtime }),
        (renamed = renaming(options)),
      );
      try {
        if (update) checkTransformsHeld(figure, result.figure, update);
        return result;
      } catch (error) {
        return refused(result, figure, (error as Error).message, position.line);
      }
    },
    edit(after, redo) {
      if (update) checkTransformsHeld(figure, after, update);
      return [...renamed.edits, ...editPlot(plot, flow, after, redo)];
    },
  };
}

function sketchedFigures(
  inventory: Inventory,
  analysis: Analysis,
  elements: MarkupElement[],
  renaming: (node?: Node) => OutcomeOf,
  locate: Locate,
): StoredFigure[] {
  const { flow } = analysis;
  const { sketched, reached } = inventory;
  const attributes = elements.flatMap(({ props }) => [...props.values()]);
  const sketches = new Sketches(sketched, analysis, {
    flow,
    locate,
    reached,
    attributes,
    reliances: reliancesOf(inventory, flow),
  });
  return sketched.map((sink) => {
    const outcomesOf = (options: MigrateOptions): CodeOutcome[] => [
      sketches.outcomeOf(sink, options),
      renaming(sink.node)(options),
    ];
    const unknown = sink.arguments
      ? `it is a call of Plotly.${sink.method}, and no whole figure`
      : 'part of it is computed at run time';
    const entry = partialFigure({ place: '', ...locate(sink.at.start) }, unknown, outcomesOf);
    return { ...entry, figure: sketches.figureOf(sink), unseen: sketches.unseenIn(sink) };
  });
}
