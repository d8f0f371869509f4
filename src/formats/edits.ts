/** A stretch of a text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** New text for a span. An empty span is an insertion. */
export interface Edit extends Span {
  text: string;
}

/** Turns edits of an embedded text into edits of the text around it. */
export type Lift = (edits: Edit[]) => Edit[];

export function insertAt(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The text of `span` with the edits made. Throws if two of them overlap. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  span: Span = { start: 0, end: text.length },
): string {
  let result = '';
  let at = span.start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at) throw new Error('two edits overlap');
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, span.end);
}

/** Figures that share a variable ask for the same edits, which are to be made once. */
export function withoutRepeats(edits: readonly Edit[]): Edit[] {
  const keyed = edits.map((edit) => [`${edit.start}-${edit.end}-${edit.text}`, edit] as const);
  return [...new Map(keyed).values()];
}

/** The index of the last item of a sorted list that is at most `value`; -1 if there is none. */
export function lastAtMost(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export type Locate = (offset: number) => { line: number; column: number };

/** Turns offsets into lines and columns, both from 1. */
export function locator(text: string): Locate {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    const index = lastAtMost(starts, offset);
    return { line: index + 1, column: offset - starts[index]! + 1 };
  };
}
