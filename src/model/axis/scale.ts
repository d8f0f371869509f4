import { groupBy } from '../../figure/collections.js';
import type { Version } from '../../figure/version.js';
import type { Categories } from './categories.js';
import { dateCoordinate, formatDate } from './dates.js';
import { cleanNumber } from './numbers.js';

/** Reads values as numbers that can be compared and added, and back. A gap reads as undefined. */
export interface Scale {
  read(value: unknown, calendar?: string): number | undefined;
  write(coordinate: number): unknown;
}

const orGap = (coordinate: number): number | undefined =>
  Number.isNaN(coordinate) ? undefined : coordinate;

export const NUMBER_SCALE: Scale = {
  read: (value) => orGap(cleanNumber(value)),
  write: (coordinate) => (Number.isFinite(coordinate) ? coordinate : undefined),
};

export function dateScale(calendar: string | undefined, release: Version): Scale {
  return {
    read: (value, own) => orGap(dateCoordinate(value, own ?? calendar, release)),
    write: (coordinate) => formatDate(coordinate, calendar),
  };
}

/** Reading adds to the categories. One is written as the first of `originals` that spells it. */
export function categoryScale(categories: Categories, originals: () => unknown[]): Scale {
  let byName: Map<string, unknown[]> | undefined;
  return {
    read: (value) => orGap(categories.add(value)),
    write(coordinate) {
      const name = categories.names[Math.round(coordinate)];
      return name && ((byName ??= groupBy(originals(), String)).get(name)?.[0] ?? name);
    },
  };
}
