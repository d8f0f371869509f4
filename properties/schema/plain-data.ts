// Other data with nothing set. Random figures mostly set a format, which hides how data is spelt by default.
import { getPath } from '../../src/figure/path.js';
import { iso, measured, rounded } from './columns.js';
import { plainTrace } from './plain-traces.js';
import { plainRecipe, type Recipe } from './recipe.js';

const POWERS_OF_TEN = [-10, -7, -4, -1, 3, 6, 9, 12, 15];
/** From milliseconds to decades. */
const STEPS_IN_TIME = [5, 2e3, 9e4, 4e6, 9e7, 3e9, 4e10, 4e11];
const START = Date.UTC(2021, 10, 28, 22, 58);

/** A line at each size of number and each step in time, and each type with negative amounts. */
export function plainDataRecipes(types: string[]): Recipe[] {
  const { x, y } = plainTrace('scatter').data;
  const sizes = POWERS_OF_TEN.map((power) => ({
    y: measured(y, (plain) => rounded(plain * 1.234 * 10 ** power)),
  }));
  const times = STEPS_IN_TIME.map((step) => ({
    x: measured(x, (at) => iso(START + at * step, 23)),
  }));
  const lines = types.includes('scatter') ? [...sizes, ...times] : [];
  return [
    ...lines.map((columns) => ({ data: [{ type: 'scatter', ...columns }] })),
    ...types.filter((type) => plainTrace(type).amounts.length > 0).map(partlyNegative),
  ];
}

function partlyNegative(type: string): Recipe {
  const { data, amounts } = plainTrace(type);
  const recipe = plainRecipe(type);
  for (const path of amounts)
    recipe.data.at(-1)![path] = measured(getPath(data, path), (plain) => plain - 3);
  return recipe;
}
