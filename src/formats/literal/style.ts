import type { Span } from '../edits.js';
import { isSpace } from './parse-json.js';
import { childrenOf, type Dictionary, type List, type Literal } from './types.js';

/** How the entries of a list or dictionary are written, for new ones to follow. */
export interface Style {
  /** What follows a comma: nothing, a space, or a line break and the indentation. */
  gap: string;
  /** One level of indentation. */
  unit: string;
  /** What stands between a key and its value. */
  colon: string;
  /** The quotation mark around keys; empty where names go bare. */
  keyQuote: string;
  /** What stands inside the braces of a dictionary on one line. */
  padding: string;
  /** What follows the last entry when each has a line of its own. */
  lastComma: string;
}

export const PLAIN: Style = {
  gap: ' ',
  unit: '  ',
  colon: ': ',
  keyQuote: '"',
  padding: '',
  lastComma: '',
};

export function entriesOf(node: List | Dictionary): Span[] {
  return node.kind === 'list' ? node.items : node.members;
}

export function breaksLine(gap: string): boolean {
  return gap.includes('\n') || gap.includes('\r');
}

/** The white space that ends at `end`. */
export function spaceBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && isSpace(text.charCodeAt(start - 1))) start--;
  return text.slice(start, end);
}

/** White space without blank lines and trailing spaces. */
export function tidy(gap: string): string {
  return gap.length < 2 ? gap : (/(?:\r?\n|\r)[ \t]*$/.exec(gap)?.[0] ?? gap);
}

/** The style inside `node`. What it does not show itself is taken from the style around it. */
export function styleOf(node: List | Dictionary, text: string, around: Style): Style {
  const entries = entriesOf(node);
  if (entries.length === 0) return nested(around);
  const style = { ...around };
  const member = node.kind === 'dictionary' && node.members.find((m) => m.keyEnd < m.node.start);
  if (member) {
    const colon = text.slice(member.keyEnd, member.node.start);
    style.padding = text[node.start + 1] === ' ' && member.start === node.start + 2 ? ' ' : '';
    style.colon = /^ ?: ?$/.test(colon) ? colon : ': ';
    style.keyQuote = `"'`.includes(text[member.start]!) ? text[member.start]! : '';
  }
  style.gap = tidy(spaceBefore(text, (entries[1] ?? entries[0]!).start));
  if (breaksLine(style.gap)) {
    const space = spaceBefore(text, node.end - 1);
    const closing = tidy(space);
    style.lastComma = text[node.end - 2 - space.length] === ',' ? ',' : '';
    if (breaksLine(closing) && style.gap.startsWith(closing)) {
      style.unit = style.gap.slice(closing.length);
    }
  } else if (entries.length === 1) style.gap = style.colon.endsWith(' ') ? ' ' : '';
  return style;
}

/** The style one level further in. */
export function nested(style: Style): Style {
  return breaksLine(style.gap) ? { ...style, gap: style.gap + style.unit } : style;
}

/** The first literal, in reading order, that passes the test. Embedded texts are left out. */
export function findLiteral(
  nodes: readonly Literal[],
  test: (node: Literal) => boolean,
): Literal | undefined {
  for (const node of nodes) {
    if (test(node)) return node;
    if (node.kind === 'scalar' || (node.kind === 'reference' && node.embedded)) continue;
    const found = findLiteral(childrenOf(node), test);
    if (found) return found;
  }
  return undefined;
}
