import { settingsIn, type Recipe, type RecipeSetting } from '../schema/recipe.js';
import { kindOfList } from '../schema/columns.js';

const LONGEST_VALUE = 30;

/** `bar and bar with barmode "stack", y (negative numbers)`. */
export function titleOfRecipe(recipe: Recipe): string {
  const types = recipe.data.map(({ type }) => type).join(' and ');
  const settings = [...new Set(settingsIn(recipe).map(describeSetting))];
  return settings.length > 0 ? `${types} with ${settings.join(', ')}` : `plain ${types}`;
}

function describeSetting({ owner, path, value }: RecipeSetting): string {
  const [name, text] = [owner === 'config' ? `config.${path}` : path, JSON.stringify(value)];
  if (value === null) return `no ${name}`;
  if (text.length <= LONGEST_VALUE) return `${name} ${text}`;
  return Array.isArray(value) ? `${name} (${kindOfList(value)})` : name;
}
