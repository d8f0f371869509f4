// The templates of Vue, Svelte and Angular. They are not HTML, and only two things in them matter:
// the elements of plotly.js's wrappers, and expressions that read a member of a figure.
import type { Span } from '../edits.js';
import type { Node } from './nodes.js';
import type { Syntax } from './parse.js';

/** An element that is given a figure. */
export interface MarkupElement extends Span {
  tag: string;
  /** By the name of the prop; `...` for an object of props. */
  props: Map<string, Node>;
}

interface Markup {
  elements: MarkupElement[];
  /** The nodes of all expressions. */
  nodes: Node[];
}

const OPENING = /<([A-Z][\w.]*|[\w]+-[\w-]+|plotly)(?=\s)/g;
const ATTRIBUTE = /\s+(?:([^\s=<>{"'/]+)(?:\s*=\s*("[^"]*"|'[^']*'|(?=\{)|[^\s>]+))?|(?=\{))/y;
const BOUND = /^(?:(?::|v-bind:|v-model:)([\w-]+)(?:\.\w+)?|\[\(?(\w+)\)?\]|v-bind)$/;
const FIGURE_PROP = /^(?:data|layout|frames|config|\.\.\.)$/;
const READS_ATTRIBUTE =
  /(?<![\w$.])[A-Za-z_$][\w$]*(?:(?:\(\))?[?!]?\.[\w$]+|\[\w+\])*(?:\(\))?[?!]?\.(?:title\w*|type|mapbox\d*)\b(?:\.\w+)?/g;
const SCRIPT = /<!--[^]*?-->|<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>([^]*?)<\/script\s*>/dg;

/** The code of a `.vue` or `.svelte` file. */
export function scriptsOfComponent(text: string): Span[] {
  return [...text.matchAll(SCRIPT)].flatMap(({ indices }) => {
    const [start, end] = indices![1] ?? [];
    return start === undefined ? [] : { start, end: end! };
  });
}

/** Adds to `syntax` the expressions that matter in some stretches of its text. */
export function readMarkup(syntax: Syntax, spans: Span[]): Markup {
  const known = syntax.nodes.length;
  const elements = spans.flatMap((span) =>
    [...syntax.textOf(span).matchAll(OPENING)].flatMap(
      ({ index, 0: opening, 1: tag }) =>
        elementAt(syntax, tag!, span.start + index, span.start + index + opening.length) ?? [],
    ),
  );
  const given = elements.flatMap(({ props }) => [...props.values()]);
  for (const span of spans) {
    for (const { index, 0: chain } of syntax.textOf(span).matchAll(READS_ATTRIBUTE)) {
      const start = span.start + index;
      if (!given.some((node) => node.start <= start && start < node.end))
        syntax.addExpression({ start, end: start + chain.length });
    }
  }
  return { elements, nodes: syntax.nodes.slice(known) };
}

function elementAt(
  syntax: Syntax,
  tag: string,
  start: number,
  from: number,
): MarkupElement | undefined {
  const { text } = syntax;
  const spans = new Map<string, Span>();
  let end = from;
  for (let found; (ATTRIBUTE.lastIndex = end), (found = ATTRIBUTE.exec(text));) {
    const [, name, value] = found;
    end = ATTRIBUTE.lastIndex;
    const bound = BOUND.exec(name ?? '');
    if (text[end] === '{' && !value) {
      const inner = { start: end + 1, end: (end = endOfBraces(text, end)) - 1 };
      const isSpread = text.startsWith('...', inner.start);
      if (isSpread) inner.start += 3;
      spans.set(isSpread ? '...' : (name?.replace('bind:', '') ?? syntax.textOf(inner)), inner);
    } else if (value && (bound || /^.\{.*\}.$/s.test(value))) {
      const margin = bound ? 1 : 2;
      const piped = /\s*\|\s*async\s*(?=.$)/.exec(value)?.[0].length ?? 0;
      const inner = { start: end - value.length + margin, end: end - margin - piped };
      spans.set(bound ? (bound[1] ?? bound[2] ?? '...') : name!, inner);
    } else if (name && value === undefined && FIGURE_PROP.test(name.replace(/^(?:bind)?:/, ''))) {
      spans.set(name.replace(/.*:/, ''), { start: end - name.replace(/.*:/, '').length, end });
    }
  }
  if (!spans.has('layout') && !/plot/i.test(tag)) return undefined;
  const props = [...spans].flatMap(([name, span]): [string, Node][] => {
    const node = FIGURE_PROP.test(name) && syntax.addExpression(span);
    return node ? [[name, node]] : [];
  });
  return props.length > 0 ? { tag, start, end, props: new Map(props) } : undefined;
}

function endOfBraces(text: string, start: number): number {
  const marks = /[{}]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/g;
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    depth += Number(mark[0] === '{') - Number(mark[0] === '}');
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}
