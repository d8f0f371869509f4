import type { Version } from '../../figure/version.js';
import { Categories } from './categories.js';
import { dateCoordinate } from './dates.js';
import type { AxisType } from './detect.js';
import { cleanNumber } from './numbers.js';

interface ReadOptions {
  calendar?: string;
  version?: Version;
  /** The categories so far, which reading adds to. Default: none. */
  categories?: Categories;
}

/**
 * Reads data values as an axis of this type does, giving NaN for a gap. Coordinates on a log axis
 * are the values themselves: only painting takes the logarithm.
 */
export function coordinateReader(
  type: AxisType,
  { calendar, version, categories = new Categories() }: ReadOptions = {},
): (value: unknown) => number {
  if (type === 'date') return (value) => dateCoordinate(value, calendar, version);
  return type === 'linear' || type === 'log' ? cleanNumber : (value) => categories.add(value);
}
