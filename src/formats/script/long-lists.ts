// A node for each number takes a hundred times the memory of its text, so long lists of data are
// read as JSON and kept from the parser.
import type { Span } from '../edits.js';
import { endOfString } from '../literal/parse-json.js';

export interface LongList extends Span {
  value: unknown[];
}

const SHORTEST = 1000;
const OPENING = /\[\s*[-\d"[nt]/g;
const NEXT_MARK = /[^-+.,\deE\snultrfas]/g;

/** The long lists without objects that the code seems to hold. Some may be in a string or a comment. */
export function longListsIn(code: string): LongList[] {
  const lists: LongList[] = [];
  OPENING.lastIndex = 0;
  for (let opening; code.length > SHORTEST && (opening = OPENING.exec(code));) {
    const { closed, stop } = scan(code, opening.index);
    for (const span of closed) {
      const value = span.start >= (lists.at(-1)?.end ?? 0) && readList(code, span);
      if (value) lists.push({ ...span, value });
    }
    OPENING.lastIndex = stop;
  }
  return lists;
}

/** The long lists from a bracket to the first character that is no data, outer ones first. */
function scan(code: string, start: number): { closed: Span[]; stop: number } {
  const open = [start];
  const closed: Span[] = [];
  let at = start + 1;
  while (open.length > 0) {
    NEXT_MARK.lastIndex = at;
    if (!NEXT_MARK.test(code)) break;
    at = NEXT_MARK.lastIndex;
    const mark = code[at - 1];
    if (mark === '"') at = endOfString(code, at - 1) || code.length;
    else if (mark === '[') open.push(at - 1);
    else if (mark !== ']') break;
    else if (at - open.at(-1)! >= SHORTEST) closed.push({ start: open.pop()!, end: at });
    else open.pop();
  }
  return { closed: closed.sort((a, b) => a.start - b.start), stop: at };
}

function readList(code: string, { start, end }: Span): unknown[] | undefined {
  try {
    return JSON.parse(code.slice(start, end)) as unknown[];
  } catch {
    return undefined;
  }
}

/** The code with those lists emptied, and every offset as it was. */
export function withoutLists(code: string, lists: readonly Span[]): string {
  let [result, at] = ['', 0];
  for (const { start, end } of lists) {
    result += code.slice(at, start + 1) + ' '.repeat(end - start - 2);
    at = end - 1;
  }
  return result + code.slice(at);
}
