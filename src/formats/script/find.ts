import { deepEqual } from '../../figure/equal.js';
import { isAttributes, type Figure } from '../../figure/types.js';
import { contains, type Locate, type Span } from '../edits.js';
import { noFindings } from '../findings.js';
import type { Source } from '../literal/types.js';
import { findMention, partsOf, USUAL_PARTS } from '../shape.js';
import type { Findings, Problem, StoredFigure } from '../types.js';
import { LiteralReader } from './literals.js';
import { mentionsIn, type Mention } from './mentions.js';
import { calleeOf, nameOf, Syntax, type Node } from './parse.js';
import {
  computedPartOf,
  editPlot,
  figureOf,
  plotlyMethod,
  plotsCalledIn,
  type Plot,
} from './plots.js';
import { doubtSharedVariables, isHandedOver, usedElsewhere } from './sharing.js';
import { tiesIn } from './ties.js';
import { Variables } from './variables.js';

const PLOT_CALL = /plotly\w*\s*\??\.\s*(?:newPlot|plot|react|addFrames|d3)\b/i;
const DATA_KEY = /\bdata\\?["']?\s*[:,}/]/;
const FIGURE_KEY = /\b(?:layout|type|[xyz])\\?["']?\s*[:,}/]/;
/** Calls that address traces by index, or give them new data. */
const UPDATES = /^(?:restyle|update|(?:add|delete|move|extend|prepend)Traces)$/;

/** Finds the figures in the scripts of one page. */
export function findInCode(text: string, scripts: Span[], locate: Locate): Findings {
  const isWorthParsing = ({ start, end }: Span): boolean => {
    const code = text.slice(start, end);
    return (
      PLOT_CALL.test(code) || (DATA_KEY.test(code) && FIGURE_KEY.test(code)) || !!findMention(code)
    );
  };
  if (!scripts.some(isWorthParsing)) return noFindings();
  const syntax = new Syntax(text);
  const problems = scripts.flatMap((span) => parse(syntax, span, locate) ?? []);
  const plots = plotsIn(syntax);
  const [sure, doubted] = [plots.filter((p) => !p.doubt), plots.filter((p) => p.doubt)];
  const read = sure.flatMap(spansOf);
  const callsPlotly = syntax.nodes.some(plotlyMethod);
  const mentions = mentionsIn(syntax, callsPlotly).filter(
    (at) => !read.some((span) => contains(span, at)),
  );
  const update = updateIn(syntax, mentions, doubted, locate);
  const source: Source = { text, dialect: 'script', comments: syntax.comments };
  return {
    figures: sure.map((plot) => stored(plot, source, update, locate)),
    problems: [...problems, ...unreadable(doubted, mentions, locate)],
    ties: tiesIn(syntax, plots, locate),
  };
}

function parse(syntax: Syntax, span: Span, locate: Locate): Problem | undefined {
  const error = syntax.add(span);
  if (!error) return undefined;
  const code = syntax.textOf(span);
  const mention = findMention(code);
  if (!mention && !PLOT_CALL.test(code)) return undefined;
  const suffix =
    mention && `, and mentions ${mention.name} on line ${locate(span.start + mention.offset).line}`;
  const message = `this script is not plain JavaScript (${error.message})${suffix ?? ', so its plots were not checked'}`;
  return { place: '', ...locate(error.offset), message, fatal: mention !== undefined };
}

function plotsIn(syntax: Syntax): Plot[] {
  const variables = new Variables(syntax);
  const newReader = (): LiteralReader => new LiteralReader(syntax, variables);
  const plots = plotsCalledIn(syntax, newReader);
  const taken: Span[] = plots.flatMap(spansOf);
  for (const node of syntax.nodes) {
    if (!mayBeFigure(node) || taken.some((span) => contains(span, node))) continue;
    const reader = newReader();
    const plot: Plot = { node, reader, main: reader.read(node) };
    if (!isAttributes(plot.main.value) || partsOf(plot.main.value) !== USUAL_PARTS) continue;
    plot.doubt = doubtLooseFigure(node, syntax, variables);
    plots.push(plot);
    taken.push(node);
  }
  for (const plot of plots) {
    const part = computedPartOf(plot);
    if (part) plot.doubt ??= { reason: 'part of it is computed at run time', offset: part.start };
  }
  doubtSharedVariables(plots, syntax);
  return plots;
}

function mayBeFigure(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return calleeOf(node) === 'JSON.parse';
  return node.properties.some((item) => item.type === 'Property' && nameOf(item) === 'data');
}

/** A figure that no call here draws can be edited as long as no code reaches into it. */
function doubtLooseFigure(node: Node, syntax: Syntax, variables: Variables): Plot['doubt'] {
  const isLiteral = ({ type }: Node): boolean =>
    /^(?:Property|(?:Object|Array)Expression)$/.test(type);
  let outermost = node;
  while (isLiteral(syntax.parentOf(outermost)!)) outermost = syntax.parentOf(outermost)!;
  const definition = variables.definitionWith(outermost);
  const use = definition?.uses.find((use) => !isHandedOver(use, syntax));
  return use && usedElsewhere(definition!, use);
}

/** The text that a plot was read from. */
function spansOf({ node, reader, frames }: Plot): Span[] {
  return [
    node,
    ...(frames ? [frames] : []),
    ...[...reader.followed.keys()].map(({ value }) => value!),
  ];
}

/** What code does to plots after they are drawn, for messages. */
function updateIn(
  syntax: Syntax,
  mentions: Mention[],
  doubted: Plot[],
  locate: Locate,
): string | undefined {
  const call = syntax.nodes.find((node) => UPDATES.test(plotlyMethod(node) ?? ''));
  if (call) return `line ${locate(call.start).line} calls Plotly.${plotlyMethod(call)}`;
  const others = doubted.flatMap(spansOf);
  const mention = mentions.find(
    (at) => at.name === 'transforms' && !others.some((span) => contains(span, at)),
  );
  return mention && `line ${locate(mention.start).line} sets transforms`;
}

function stored(
  plot: Plot,
  source: Source,
  update: string | undefined,
  locate: Locate,
): StoredFigure {
  const figure = figureOf(plot);
  const transformsOf = ({ data }: Figure): unknown[] =>
    data.flatMap((trace) => trace?.transforms ?? []);
  return {
    place: '',
    ...locate(plot.node.start),
    figure,
    dialect: 'script',
    caveat: update && `${update}, and what that draws was not checked`,
    edit(after, redo) {
      if (update && !deepEqual(transformsOf(figure), transformsOf(after))) {
        throw new Error(
          `${update}, which may rely on the traces and their transforms as they are; use figshift/runtime`,
        );
      }
      return editPlot(plot, source, after, redo);
    },
  };
}

/** One problem for each plot that cannot be read, and for each line with a mention outside them. */
function unreadable(doubted: Plot[], mentions: Mention[], locate: Locate): Problem[] {
  const owned = new Map<Plot, Mention>();
  const stray = new Map<number, Problem>();
  const spans = doubted.map(spansOf);
  for (const mention of mentions) {
    const holders = doubted.filter((_, at) => spans[at]!.some((span) => contains(span, mention)));
    const next = doubted.find(({ node }) => node.end > mention.start);
    const owners = holders.length > 0 || !next ? holders : [next];
    for (const owner of owners) if (!owned.has(owner)) owned.set(owner, mention);
    const position = locate(mention.start);
    if (owners.length > 0 || stray.has(position.line)) continue;
    const message = `code uses ${mention.name} outside any figure that can be read; ${advice(mention)}`;
    stray.set(position.line, { place: '', ...position, message, fatal: true });
  }
  const problems = doubted.map((plot): Problem => {
    const mention = owned.get(plot);
    const cause = `${plot.doubt!.reason} (line ${locate(plot.doubt!.offset).line})`;
    const message = mention
      ? `this figure mentions ${mention.name} on line ${locate(mention.start).line}, but ${cause}; ${advice(mention)}`
      : `this figure was not checked: ${cause}`;
    return { place: '', ...locate(plot.node.start), message, fatal: mention !== undefined };
  });
  return [...problems, ...stray.values()];
}

function advice({ name }: Mention): string {
  return name === 'transforms' ? 'use figshift/runtime' : 'migrate it by hand';
}
