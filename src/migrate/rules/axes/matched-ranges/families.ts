// Whether a family of axes that match each other keeps a range that one of them states.
import { groupBy } from '../../../../figure/collections.js';
import { getOwn } from '../../../../figure/path.js';
import { atLeast, type Version } from '../../../../figure/version.js';
import type { CartesianAxis } from '../../../../model/axis/axes.js';
import type { FigureAxes } from '../../../../model/axis/figure-axes.js';

export interface AxisFamily {
  /** The axis that matches no other. */
  base: CartesianAxis;
  /** In the order in which they are first named, each follower before the axis that it matches. */
  members: CartesianAxis[];
  /** Those that have a range with both ends. */
  ranged: CartesianAxis[];
  /** Whether `autorange` is left out on all of them, so that the ranges decide it. */
  isUndecided: boolean;
}

/** In the order of their first `matches`, x axes first. */
export function familiesOf(axes: FigureAxes): AxisFamily[] {
  const named = [...axes.cartesian.values()]
    .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }))
    .filter((axis) => axes.familyOf(axis) !== axis.id)
    .flatMap((axis) => [axis, axes.namedBy(axis, 'matches')!]);
  const distinct = new Map(named.map((axis) => [axis.id, axis])).values();
  const hasRange = (axis: CartesianAxis): boolean =>
    [0, 1].every((end) => getOwn(axes.setting(axis, 'range'), end) != null);
  return Array.from(
    groupBy(distinct, (axis) => axes.familyOf(axis)),
    ([id, members]) => ({
      base: members.find((axis) => axis.id === id)!,
      members,
      ranged: members.filter(hasRange),
      isUndecided: members.every((axis) => axes.setting(axis, 'autorange') == null),
    }),
  );
}

/** For each family, whether the release holds its range fixed for want of an `autorange`. */
export function heldBy(release: Version, families: AxisFamily[]): boolean[] {
  const isContagious = atLeast(release, '1.58.1') && !atLeast(release, '4.3.1');
  let isAnyHeld = false;
  return families.map((family) => {
    const isHeld = findsRange(release, family) || (isContagious && isAnyHeld);
    isAnyHeld ||= isHeld;
    return isHeld;
  });
}

/** The base's range always counted. From 2.26 to 4.2, a follower's did only if it was named last. */
function findsRange(release: Version, { base, members, ranged }: AxisFamily): boolean {
  if (ranged.includes(base)) return true;
  if (!atLeast(release, '1.58')) return false;
  const looksAtLast = atLeast(release, '2.26') && !atLeast(release, '4.3.1');
  return looksAtLast ? ranged.includes(members.at(-1)!) : ranged.length > 0;
}
