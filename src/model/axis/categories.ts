import { asColumn, type Column } from '../../figure/arrays.js';

/** The categories of an axis in the order first seen. `1` and `'1'` are one category. */
export class Categories {
  readonly names: string[] = [];
  readonly #indices = new Map<string, number>();

  constructor(initial: Iterable<unknown> = []) {
    for (const value of initial) this.add(value);
  }

  /** The value's coordinate, which is the next free one if it is new. NaN for a gap. */
  add(value: unknown): number {
    if (value == null) return NaN;
    const name = String(value);
    let index = this.#indices.get(name);
    if (index === undefined) this.#indices.set(name, (index = this.names.push(name) - 1));
    return index;
  }

  indexOf(value: unknown): number | undefined {
    return this.#indices.get(String(value));
  }
}

/**
 * The categories that an axis starts with, given its `categoryorder` and `categoryarray` and the
 * data of its traces. Orders by value (`total ascending`) take effect later and start empty.
 */
export function initialCategories(order: unknown, array: unknown, data: Column[]): unknown[] {
  if (order === 'category ascending' || order === 'category descending') {
    const names = new Categories(data.flatMap((column) => Array.from(column))).names.sort();
    return order === 'category ascending' ? names : names.reverse();
  }
  return order === 'trace' || isValueOrder(order) ? [] : Array.from(asColumn(array) ?? []);
}

export function isValueOrder(order: unknown): order is string {
  const pattern = /^(total|min|max|sum|mean|geometric mean|median) (a|de)scending$/;
  return typeof order === 'string' && pattern.test(order);
}
