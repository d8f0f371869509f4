// Separators and exponents show only on large numbers, so their attributes bring such data.
import { rounded } from './columns.js';
import { figureFrom, type Recipe } from './recipe.js';

/** How many digits the largest number on the axis needs. */
const DIGITS: [RegExp, number][] = [
  [/^([xy])axis\.separatethousands$/, 4],
  [/^([xy])axis\.(?:exponentformat|showexponent|minexponent)$/, 5],
];

/** Multiplies the numbers along an attribute's axis by a power of ten, if they are too small for it. */
export function enlargeFor(path: string, recipe: Recipe): void {
  const [pattern, digits] = DIGITS.find(([one]) => one.test(path)) ?? [];
  if (!pattern) return;
  const letter = pattern.exec(path)![1]!;
  const columns = figureFrom(recipe).data.map((trace) => trace[letter]);
  const values = columns.flat().filter((value) => value != null);
  if (!values.every((value) => typeof value === 'number')) return;
  const factor = 10 ** (digits! - 1 - Math.floor(Math.log10(Math.max(...values.map(Math.abs)))));
  if (!(factor > 1 && Number.isFinite(factor))) return;
  for (const [at, column] of columns.entries()) {
    if (Array.isArray(column))
      recipe.data[at]![letter] = column.map((value) => value && rounded(value * factor));
  }
}
