import { cartesianAxis, type CartesianAxis, type SubplotAxis } from '../../../model/axis/axes.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { cleanAxisId } from '../../../model/axis/settings.js';

export const TIES = ['scaleanchor', 'matches'] as const;

/** The axis that this one names as its `scaleanchor`, or as the one that it `matches`. */
export function tiedAxisOf(
  axis: SubplotAxis,
  tie: (typeof TIES)[number],
  axes: FigureAxes,
): CartesianAxis | undefined {
  const named = axes.setting(axis, tie);
  const id = cleanAxisId(named, 'x') ?? cleanAxisId(named, 'y');
  return id ? cartesianAxis(id) : undefined;
}

/** Whether an axis in the other direction, or of another scale, has a say in this one's range. */
export function isStretched(axis: SubplotAxis, axes: FigureAxes): boolean {
  return [...axes.cartesian.values()].some((one) =>
    TIES.some((tie) => {
      const other = tiedAxisOf(one, tie, axes);
      if (!other || (one.id !== axis.id && other.id !== axis.id)) return false;
      return tie === 'scaleanchor' || one.attribute !== other.attribute;
    }),
  );
}
