import type { Edit } from './edits.js';
import type { Findings, Position } from './types.js';

/** Turns edits of an embedded text into edits of the text around it. */
export type Lift = (edits: Edit[]) => Edit[];

export function noFindings(): Findings {
  return { figures: [], problems: [], ties: [] };
}

/** Adds what was found in an embedded text, such as JSON in a string, to the outer findings. */
export function adopt(
  outer: Findings,
  inner: Findings,
  lift: Lift,
  relocate: (position: Position) => Position,
): void {
  const moved = <T extends Position>({ place, line, column, ...rest }: T): T =>
    ({ ...rest, ...relocate({ place, line, column }) }) as T;
  for (const stored of inner.figures) {
    outer.figures.push({ ...moved(stored), edit: (after, redo) => lift(stored.edit(after, redo)) });
  }
  for (const problem of inner.problems) outer.problems.push(moved(problem));
  for (const tie of inner.ties) {
    outer.ties.push({
      ...tie,
      move(target) {
        const { edits, message } = tie.move(target);
        return { edits: lift(edits), message };
      },
    });
  }
}

/** The lift for a text that stands as it is at `offset` of the outer one. */
export function shiftBy(offset: number): Lift {
  return (edits) =>
    edits.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text }));
}
