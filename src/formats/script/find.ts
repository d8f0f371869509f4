import type { Locate, Span } from '../edits.js';
import { noFindings } from '../findings.js';
import { retiredLinesIn } from '../retired-lines.js';
import type { Findings, Problem } from '../types.js';
import { entriesOfCode } from './entries.js';
import { analyse } from './flow/analyse.js';
import { readMarkup } from './markup.js';
import { Syntax } from './parse.js';
import { isBuilt, isWorthParsing, mayDraw } from './quick-tests.js';
import { Variables } from './variables.js';

const WRAPPER_TAG = /<(?:plotly-plot|vue-plotly|plotly)\s/gi;
const BLOCK = /\{%-? *block [^%]*%\}([^]*?)\{%-? *endblock|<\?php([^]*?)(?:\?>|$)/dg;
const LONGEST_TAG = 20_000;

/** What the kind of a file tells about its code. */
interface Hints {
  /** The template that goes with it. */
  markup?: Span[];
  isTypeScript?: boolean;
}

/** Finds the figures in scripts that share their variables, such as those of a page. */
export function findInCode(text: string, all: Span[], locate: Locate, hints: Hints = {}): Findings {
  const { markup, isTypeScript } = hints;
  const found = noFindings();
  const giveUp = (span: Span, offset: number, why: string): void => {
    found.problems.push(...unreadScript(text.slice(span.start, span.end), locate(offset), why));
  };
  const search = (span: Span, offset: number, why: string): void => {
    giveUp(span, offset, why);
    if (isWorthParsing(text.slice(span.start, span.end)))
      found.figures.push(...retiredLinesIn(text, span, locate));
  };

  const scripts = [...all, ...codeOutside(all, text)].filter((span) => {
    if (isBuilt(text.slice(span.start, span.end)))
      return void giveUp(span, span.start, 'is minified or bundled');
    return isInPhp(text, span) ? void search(span, span.start, 'is put together by PHP') : true;
  });
  const templates = markup ?? wrapperTagsIn(text);
  if (![...scripts, ...templates].some(({ start, end }) => isWorthParsing(text.slice(start, end))))
    return found;
  const syntax = new Syntax(text, isTypeScript);
  const parsed = scripts.filter((span) => {
    const error = syntax.add(span);
    return error ? void search(span, error.offset, `cannot be read (${error.message})`) : true;
  });
  const { elements, nodes } = readMarkup(
    syntax,
    templates.filter((span) => markup || !isJsx(span, syntax)),
  );
  const words = new Set(templates.flatMap((span) => syntax.textOf(span).match(/[\w$]+/g) ?? []));
  try {
    found.figures.push(
      ...entriesOfCode(analyse(syntax, new Variables(syntax, words), nodes), elements, locate),
    );
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    for (const span of parsed) search(span, span.start, 'is too tangled to follow');
  }
  return found;
}

/** The note on code that is passed over, if it may draw. */
export function unreadScript(code: string, at: ReturnType<Locate>, why: string): Problem[] {
  const message = `this script ${why}, so its plots were not checked`;
  return mayDraw(code) ? [{ place: '', ...at, message, fatal: false, isUnread: true }] : [];
}

/** Code that a template gives to a script of the template that it extends, or that PHP prints. */
function codeOutside(scripts: Span[], text: string): Span[] {
  const blocks = text.includes('{%') || text.includes('<?php') ? [...text.matchAll(BLOCK)] : [];
  return blocks.flatMap(({ 1: inherited, 2: printed, indices }) => {
    const [start, end] = indices![1] ?? indices![2]!;
    const isOwn = !scripts.some((script) => script.start < end && start < script.end);
    const isCode = printed !== undefined || !/^\s*</m.test(inherited!);
    return isOwn && isCode && /\bPlotly\.\w+\(/.test(inherited ?? printed!) ? { start, end } : [];
  });
}

/** An edit could end the PHP string that such a script stands in. */
function isInPhp(text: string, { start }: Span): boolean {
  return text.lastIndexOf('<?php', start) > text.lastIndexOf('?>', start);
}

/** A template in a page or in a string, from its first wrapper on. */
function wrapperTagsIn(text: string): Span[] {
  const starts = Array.from(text.matchAll(WRAPPER_TAG), ({ index }) => index);
  return starts.map((start, at) => {
    const end = text.slice(start, Math.min(starts[at + 1] ?? Infinity, start + LONGEST_TAG));
    return { start, end: start + (/^(?:"[^"]*"|[^">])*>/.exec(end)?.[0].length ?? 0) };
  });
}

function isJsx({ start }: Span, { nodes }: Syntax): boolean {
  return nodes.some((node) => node.start === start && node.type === 'JSXOpeningElement');
}
