// Exponents show only on large numbers and periods only on dates, so their attributes bring such data.
import { DAY } from '../../src/model/axis/dates.js';
import { iso, isDate, rounded, CATEGORY_NAMES } from './columns.js';
import { plainTrace } from './plain-traces.js';
import { figureFrom, type Recipe } from './recipe.js';

/** How many digits the largest number on the axis needs. */
const DIGITS: [RegExp, number][] = [
  [/^([xy])axis\.separatethousands$/, 4],
  [/^([xy])axis\.(?:exponentformat|showexponent|minexponent)$/, 5],
];

const THURSDAY = Date.UTC(2021, 2, 4);
/** The position that each row needs, and which positions will do as they are. */
const POSITIONS: [RegExp, at: (row: number) => string, willDo: (place: unknown) => boolean][] = [
  [
    /^([xy])(?:period|axis\.(?:rangebreaks|rangeselector|ticklabelmode|calendar))/,
    (row) => iso(THURSDAY + 2 * DAY * row, 10),
    isDate,
  ],
  [
    /^([xy])axis\.category/,
    (row) => CATEGORY_NAMES[row % CATEGORY_NAMES.length]!,
    (place) => CATEGORY_NAMES.includes(String(place)),
  ],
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

/** Gives the traces other positions along an attribute's axis, if it needs dates or categories. */
export function positionFor(path: string, recipe: Recipe): void {
  const [pattern, at, willDo] = POSITIONS.find(([one]) => one.test(path)) ?? [];
  const letter = pattern?.exec(path)![1];
  const holdsPositions = ({ type, orientation }: Recipe['data'][number]): boolean =>
    letter === (orientation === 'h' ? 'y' : plainTrace(type).position);
  if (!letter || !recipe.data.every(holdsPositions)) return;
  const columns = figureFrom(recipe).data.map((trace) => trace[letter]);
  const places = [...new Set(columns.flat())].filter((place) => place != null);
  if (places.some((place) => willDo!(place) || Array.isArray(place))) return;
  const moved = (place: unknown): unknown => (place == null ? place : at!(places.indexOf(place)));
  for (const [index, column] of columns.entries())
    if (Array.isArray(column)) recipe.data[index]![letter] = column.map(moved);
}
