import { cached } from '../../../figure/collections.js';
import type { SubplotAxis } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';

export const TIES = ['scaleanchor', 'matches'] as const;

const stretchedIn = new WeakMap<FigureAxes, Set<string | undefined>>();

/** Whether an axis in the other direction, or of another scale, has a say in this one's range. */
export function isStretched({ id }: SubplotAxis, axes: FigureAxes): boolean {
  return cached(stretchedIn, axes, () => new Set(stretchedIds(axes))).has(id);
}

function stretchedIds(axes: FigureAxes): string[] {
  return [...axes.cartesian.values()].flatMap((one) =>
    TIES.flatMap((tie) => {
      const other = axes.namedBy(one, tie);
      const stretches = other && (tie === 'scaleanchor' || one.attribute !== other.attribute);
      return stretches ? [one.id, other.id] : [];
    }),
  );
}
