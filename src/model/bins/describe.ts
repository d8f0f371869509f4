// Bins and bars in words, in the units of their axis.
import type { DrawnTrace } from '../../drawing/types.js';
import { formatDate } from '../axis/dates.js';
import { hasCategories } from '../axis/resolved.js';
import type { Decision, Dimension } from './types.js';

const DURATIONS = [
  [86_400_000, 'd'],
  [3_600_000, 'h'],
  [60_000, 'min'],
  [1000, 's'],
] as const;

export function describeBins({ dimension, bins }: Decision): string {
  const [start, end] = [bins.start, bins.end].map((bound) => describeCoordinate(bound, dimension));
  return `${dimension.letter} from ${start} to ${end} by ${describeSize({ dimension, bins })}`;
}

export function describeCoordinate(coordinate: number, { axis, calendar }: Dimension): string {
  if (Number.isNaN(coordinate)) return 'none';
  return (axis.type === 'date' && formatDate(coordinate, calendar)) || tidy(coordinate, 12);
}

export function describeSize({
  dimension,
  bins: { size },
}: Pick<Decision, 'dimension' | 'bins'>): string {
  if (typeof size !== 'number') return size;
  if (dimension.axis.type !== 'date') return tidy(size, 12);
  const [length, unit] = DURATIONS.find(([one]) => size % one === 0) ?? [1, 'ms'];
  return `${tidy(size / length, 12)} ${unit}`;
}

/** `3 at 0.5, 2 at 2.5`: the height and middle of each bar, up to `most` of them. */
export function describeBars(
  { bars = [], grid }: DrawnTrace,
  dimension: Dimension,
  most: number,
): string {
  if (grid) {
    const filled = grid.z.reduce((count, row) => count + row.filter(Boolean).length, 0);
    return `${grid.z[0]!.length} by ${grid.z.length} cells, ${filled} of them filled`;
  }
  const { axis } = dimension;
  const shown = bars.slice(0, most).map(({ position, value }) => {
    const name = hasCategories(axis) ? axis.categories.names[position] : undefined;
    return `${tidy(value, 6)} at ${name?.slice(0, 40) ?? describeCoordinate(position, dimension)}`;
  });
  return shown.join(', ') + (bars.length > most ? `, and ${bars.length - most} more` : '');
}

/** Without the noise that sums of decimals leave. */
function tidy(value: number, digits: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}
