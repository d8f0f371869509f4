import { insertAt, lastAtMost, type Edit, type Span } from '../edits.js';
import { breaksLine, entriesOf, spaceBefore } from './style.js';
import type { Dictionary, List, SourceText } from './types.js';

/** The new content of a list or dictionary, in order: an old entry's index, or a new entry's text. */
export type NewEntries = (number | string)[];

const COMMA = /(?:\s|\/\/[^\r\n]*(?![^\r\n])|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;
const SPACE = /\s*/y;
const COMMENT_ON_LINE = /[ \t]*(?:\/\/[^\r\n]*|\/\*[^\r\n]*?\*\/)/y;

/** The end of what a sticky pattern matches at `at`. */
function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The edits that remove and add entries, each with its comma, and leave the others alone. */
export function editEntries(
  node: List | Dictionary,
  plan: NewEntries,
  gap: string,
  text: string,
): Edit[] {
  const entries = entriesOf(node);
  if (plan.length === 0) return [{ start: node.start + 1, end: node.end - 1, text: '' }];
  const separator = `,${gap}`;
  const edits: Edit[] = [];
  let next = 0;
  let added: string[] = [];
  for (const step of [...plan, entries.length]) {
    if (typeof step === 'string') {
      added.push(step);
      continue;
    }
    const [removed, following] = [entries.slice(next, step), entries[step]];
    const addition = added.join(separator);
    let last = entries[next - 1];
    if (addition && removed.length > 0) {
      last = removed.shift()!;
      edits.push({ start: last.start, end: last.end, text: addition });
    } else if (addition) {
      if (following) edits.push(insertAt(following.start, addition + separator));
      else edits.push(...append(last!, addition, gap, text));
    }
    if (removed.length > 0) {
      const span = { start: removed[0]!.start, end: removed.at(-1)!.end };
      edits.push(...(following ? [removeInner(span, text)] : removeTail(last!, span, text)));
    }
    [next, added] = [step + 1, []];
  }
  return edits;
}

function removeInner({ start, end }: Span, text: string): Edit {
  const afterComma = endOf(COMMA, text, end)!;
  const afterSpace = endOf(SPACE, text, afterComma)!;
  const before = spaceBefore(text, start);
  // The last entry on a shared line leaves the line break to those that stay.
  if (!breaksLine(before) && breaksLine(text.slice(afterComma, afterSpace))) {
    return { start: start - before.length, end: afterComma, text: '' };
  }
  return { start, end: afterSpace, text: '' };
}

function removeTail(last: Span, removed: Span, text: string): Edit[] {
  const trailingComma = endOf(COMMA, text, removed.end);
  const comma = endOf(COMMA, text, last.end)!;
  const end = trailingComma ?? removed.end;
  let { start } = removed;
  const before = start - spaceBefore(text, start).length;
  // The line break that ends a comment must stay, unless another follows.
  if (before === comma || /[\r\n]/.test(text[end]!)) start = before;
  const removal = { start, end, text: '' };
  return trailingComma ? [removal] : [{ start: comma - 1, end: comma, text: '' }, removal];
}

function append(last: Span, addition: string, gap: string, text: string): Edit[] {
  const comma = endOf(COMMA, text, last.end);
  const end = comma ?? last.end;
  const at = (breaksLine(gap) ? endOf(COMMENT_ON_LINE, text, end) : undefined) ?? end;
  if (comma) return [insertAt(at, `${gap}${addition},`)];
  if (at === end) return [insertAt(at, `,${gap}${addition}`)];
  return [insertAt(end, ','), insertAt(at, gap + addition)];
}

/** Puts back the comments that the edits would take out with the values around them. */
export function keepingComments(edits: Edit[], { text, comments }: SourceText): Edit[] {
  if (comments.length === 0) return edits;
  const starts = comments.map(({ start }) => start);
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  return edits.map((edit) => {
    const [first, last] = [lastAtMost(starts, edit.start - 1), lastAtMost(starts, edit.end - 1)];
    if (first === last) return edit;
    const lead = text.slice(edit.start, endOf(SPACE, text, edit.start));
    const indent = /[ \t]*$/.exec(lead || spaceBefore(text, edit.start))![0];
    const kept = comments.slice(first + 1, last + 1).map(({ start, end }) => {
      const comment = text.slice(start, end);
      return comment + (comment.startsWith('/*') ? ' ' : lineBreak + indent);
    });
    return { ...edit, text: lead + kept.join('') + edit.text };
  });
}
