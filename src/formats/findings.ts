import type { Lift } from './edits.js';
import type { Findings, Position, StoredFigure } from './types.js';

export function noFindings(): Findings {
  return { figures: [], problems: [], pageTexts: [] };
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
  const figuresBefore = outer.figures.length;
  const adopted = new Map<StoredFigure, StoredFigure>();
  for (const stored of inner.figures) {
    adopted.set(stored, {
      ...moved(stored),
      edit: (after, redo) => lift(stored.edit(after, redo)),
    });
    outer.figures.push(adopted.get(stored)!);
  }
  for (const page of inner.pageTexts) {
    outer.pageTexts.push({
      ...page,
      figures: page.figures.map((shown) => ({ ...shown, stored: adopted.get(shown.stored)! })),
      figuresBefore: figuresBefore + page.figuresBefore,
      positionOf: (offset) => relocate(page.positionOf(offset)),
      lift: (edits) => lift(page.lift(edits)),
    });
  }
  for (const problem of inner.problems) outer.problems.push(moved(problem));
}

/** The lift for a text that stands as it is at `offset` of the outer one. */
export function shiftBy(offset: number): Lift {
  return (edits) =>
    edits.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text }));
}
