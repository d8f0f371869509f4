// Columns of data as people have them, and the words that tell one kind from another.
import { DAY } from '../../src/model/axis/dates.js';
import type { Dice } from '../dice.js';

export const CATEGORY_NAMES = [
  'north',
  'east',
  'south',
  'west',
  'up',
  'down',
  'left',
  'right',
  'centre',
];
export const iso = (time: number, length: number): string =>
  new Date(time).toISOString().slice(0, length).replace('T', ' ');

/** Gives the value at each step along an axis. */
export type Positions = (step: number) => unknown;

export function positionScale(dice: Dice): Positions {
  const start = Date.UTC(dice.int(2018, 2024), dice.int(0, 11), dice.int(1, 28));
  const year = new Date(start).getUTCFullYear();
  const stride = dice.pick([0.1, 0.5, 5, 250]);
  return dice.pick<Positions>([
    (step) => CATEGORY_NAMES[step],
    (step) => CATEGORY_NAMES[step],
    (step) => iso(start + step * DAY, 10),
    (step) => iso(start + step * 7 * DAY, 10),
    (step) => iso(Date.UTC(year, 10 + step), 10),
    (step) => iso(Date.UTC(year + step, 0), 10),
    (step) => iso(start + (step * DAY) / 16, 16),
    (step) => year + step,
    (step) => `${year + step}`,
    (step) => rounded((step - 1) * stride),
  ]);
}

/** Steps in order, out of order, uneven or repeated. */
export function positionColumn(
  dice: Dice,
  scale: Positions,
  rows: number,
  sampled = false,
): unknown[] {
  const inOrder = dice.list(rows, (at) => at);
  if (sampled) {
    const groups = dice.pick([2, 3, rows]);
    return inOrder.map(() => scale(dice.int(0, groups - 1)));
  }
  const uneven = inOrder.map((at) => (at === rows - 1 ? at + 3 : at));
  const repeated = inOrder.map((at) => at % (rows - 1));
  return dice
    .pick([inOrder, inOrder, inOrder, dice.shuffled(inOrder), uneven, repeated])
    .map(scale);
}

/** Gives an amount in place of a plain one, which lies between 1 and 9. */
export type Measure = (plain: number) => number | string;

export function amountMeasure(dice: Dice): Measure {
  const noisy = (plain: number): number => plain + dice.int(-49, 49) / 100;
  const factor = dice.pick([0.1, 0.1, 0.001, 10, 1000, 12_345, 2e6, 3e9]);
  return dice.pick<Measure>([
    (plain) => rounded(noisy(plain) * factor),
    (plain) => rounded(noisy(plain) * factor),
    (plain) => rounded(noisy(plain) * factor),
    (plain) => rounded(noisy(plain)),
    (plain) => rounded(2 ** plain / 4),
    (plain) => plain - 4,
    (plain) => -plain,
    (plain) => `${plain}`,
    () => 5,
  ]);
}

/** A number, a column or a grid in another measure. */
export function measured(plain: unknown, measure: Measure): unknown {
  return Array.isArray(plain)
    ? plain.map((item) => measured(item, measure))
    : measure(Number(plain));
}

export function withGap(dice: Dice, column: unknown): unknown {
  if (!Array.isArray(column)) return null;
  const at = dice.int(0, column.length - 1);
  return column.with(at, withGap(dice, column[at]));
}

export function rounded(number: number): number {
  return Number(number.toPrecision(4));
}

export function isDate(value: unknown): value is string {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value);
}

/** Says what kind of list this is, such as `dates` or `numbers with gaps`. */
export function kindOfList(list: unknown[]): string {
  if (list.some(Array.isArray)) return `rows of ${kindOfList(list.flat())}`;
  const present = list.filter((item) => item !== null);
  const gaps = present.length < list.length ? ' with gaps' : '';
  if (present.some(isDate)) return `dates${gaps}`;
  if (present.some((item) => typeof item === 'object')) return 'objects';
  if (present.some((item) => Number.isNaN(Number(item)))) return `words${gaps}`;
  if (present.some((item) => typeof item === 'string')) return `numerals${gaps}`;
  if (present.some((item) => Number(item) < 0)) return `negative numbers${gaps}`;
  return `${present.length > 1 && new Set(present).size === 1 ? 'equal ' : ''}numbers${gaps}`;
}
