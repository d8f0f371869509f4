// No release can judge metadata, shared columns or the inverse, so each is held to the shipped form
// that means the same.
import fc from 'fast-check';
import { runs } from '../../support/runs.js';

export const holds = (...args) => fc.assert((fc.property as any)(...args), runs(60));

/** The figure with the arrays of its transforms moved elsewhere, wherever `move` gives a name for them. */
export function withArraysMoved(figure, move) {
  const moved = structuredClone(figure);
  for (const trace of moved.data) {
    (trace.transforms ?? []).forEach((transform, at) => {
      const key = 'groups' in transform ? 'groups' : 'target';
      if (Array.isArray(transform[key])) move({ trace, transform, key, at, figure: moved });
    });
  }
  return moved;
}
