import { asColumn } from '../../../figure/arrays.js';
import { cleanNumber } from '../../../model/axis/numbers.js';

/** The numbers in a value, a column or a grid, without its gaps. */
export function numbersIn(value: unknown, found: number[] = []): number[] {
  const column = asColumn(value);
  if (column) for (const item of column) numbersIn(item, found);
  else if (!Number.isNaN(cleanNumber(value))) found.push(cleanNumber(value));
  return found;
}

/** Infinity and -Infinity for no numbers. */
export function extentOf(numbers: Iterable<number>): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return [min, max];
}
