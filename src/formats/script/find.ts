import { deepEqual } from '../../figure/equal.js';
import { getOwn } from '../../figure/path.js';
import type { Figure } from '../../figure/types.js';
import { contains, type Locate, type Span } from '../edits.js';
import { noFindings } from '../findings.js';
import type { SourceText } from '../literal/types.js';
import { findMention } from '../retired.js';
import type { Findings, Problem, StoredFigure } from '../types.js';
import { looseFiguresIn } from './loose-figures.js';
import { mentionsIn } from './mentions.js';
import { Syntax } from './parse.js';
import {
  computedPartOf,
  editPlot,
  figureOf,
  plotlyMethod,
  plotsCalledIn,
  spansOf,
  type Code,
  type Plot,
} from './plots.js';
import { doubtSharedVariables } from './sharing.js';
import { obstacle, tiesIn } from '../script-ties.js';
import { unreadable } from './unreadable.js';
import { updateFinder } from './updates.js';
import { Variables } from './variables.js';

const PLOT_CALL = /plotly\w*\s*\??\.\s*(?:newPlot|plot|react|addFrames|d3)\b/i;
const DATA_KEY = /\bdata\\?["']?\s*[:,}/]/;
const FIGURE_KEY = /\b(?:layout|type|[xyz])\\?["']?\s*[:,}/]/;

const SMALLEST_LIBRARY = 10_000;
const MANY_FUNCTIONS = 100;

/** Finds the figures in the scripts of one page. */
export function findInCode(text: string, all: Span[], locate: Locate): Findings {
  const scripts = all.filter(({ start, end }) => !isLibrary(text.slice(start, end)));
  if (!scripts.some(({ start, end }) => isWorthParsing(text.slice(start, end))))
    return noFindings();
  const syntax = new Syntax(text);
  const unparsed = scripts.flatMap((span) => parse(syntax, span, locate) ?? []);
  const code = { syntax, variables: new Variables(syntax) };
  const plots = plotsIn(code);
  const [sure, doubted] = [plots.filter(({ doubt }) => !doubt), plots.filter(({ doubt }) => doubt)];
  const mentions = outside(sure, mentionsIn(syntax, syntax.nodes.some(plotlyMethod)));
  const setter = outside(doubted, mentions).find(({ name }) => name === 'transforms');
  const findUpdate = updateFinder(code);
  const updateOf = (plot: Plot): string | undefined => {
    const call = findUpdate(plot);
    if (call) return `line ${locate(call.start).line} calls Plotly.${plotlyMethod(call)}`;
    return setter && `line ${locate(setter.start).line} uses transforms`;
  };
  const source: SourceText = { text, dialect: 'script', comments: syntax.comments };
  return {
    ...noFindings(),
    figures: sure.map((plot) => stored(plot, source, updateOf(plot), locate)),
    problems: [...unparsed, ...unreadable(doubted, mentions, locate)],
    ties: [
      ...unparsed.map(({ line }) => obstacle(`the script on line ${line} cannot be read`)),
      ...tiesIn(code, plots, locate),
    ],
  };
}

/** Self-contained pages inline jQuery, the R binding and more, none of which holds a figure. */
function isLibrary(code: string): boolean {
  if (code.length < SMALLEST_LIBRARY || findMention(code, false)) return false;
  if (code.includes('HTMLWidgets.widget(')) return true;
  return (
    !/plotly/i.test(code) && code.split(/\bfunction\b|=>/, MANY_FUNCTIONS).length === MANY_FUNCTIONS
  );
}

function isWorthParsing(code: string): boolean {
  return (
    PLOT_CALL.test(code) || (DATA_KEY.test(code) && FIGURE_KEY.test(code)) || !!findMention(code)
  );
}

function outside<T extends Span>(plots: Plot[], spans: T[]): T[] {
  const taken = plots.flatMap(spansOf);
  return spans.filter((inner) => !taken.some((outer) => contains(outer, inner)));
}

function parse(syntax: Syntax, span: Span, locate: Locate): Problem | undefined {
  const error = syntax.add(span);
  if (!error) return undefined;
  const code = syntax.textOf(span);
  const mention = findMention(code);
  if (!mention && !PLOT_CALL.test(code)) return undefined;
  const consequence = mention
    ? `and mentions ${mention.name} on line ${locate(span.start + mention.offset).line}`
    : 'so its plots were not checked';
  const message = `this script is not plain JavaScript (${error.message}), ${consequence}`;
  return { place: '', ...locate(error.offset), message, fatal: mention !== undefined };
}

function plotsIn(code: Code): Plot[] {
  const called = plotsCalledIn(code);
  const plots = [...called, ...looseFiguresIn(code, called.flatMap(spansOf))];
  for (const plot of plots) {
    const part = computedPartOf(plot);
    if (part) plot.doubt ??= { reason: 'part of it is computed at run time', offset: part.start };
  }
  doubtSharedVariables(plots, code.syntax);
  return plots;
}

function transformsOf({ data }: Figure): unknown[] {
  return data.flatMap((trace) => getOwn(trace, 'transforms') ?? []);
}

/** `update` says what later code does to the plot, if anything. */
function stored(
  plot: Plot,
  source: SourceText,
  update: string | undefined,
  locate: Locate,
): StoredFigure {
  const figure = figureOf(plot);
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
