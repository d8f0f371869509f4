import { clone } from '../../src/figure/clone.js';
import { deletePath, setPath } from '../../src/figure/path.js';
import type { Attributes, Figure } from '../../src/figure/types.js';
import { plainTrace } from './plain-traces.js';

/**
 * A figure as plain traces and what is set on them, by path: `{ type: 'bar', 'marker.color': 'red' }`.
 * Any setting can be taken out and leave a figure that draws. `null` takes out a plain column.
 */
export interface Recipe {
  data: ({ type: string } & Attributes)[];
  layout?: Attributes;
  config?: Attributes;
}

export interface RecipeSetting {
  /** The index of a trace, or the other part that holds it. */
  owner: number | 'layout' | 'config';
  path: string;
  value: unknown;
}

export function figureFrom({ data, layout = {}, config = {} }: Recipe): Figure {
  const traces = data.map(({ type, ...set }) => applied({ type, ...plainTrace(type).data }, set));
  const others = Object.entries({ layout, config })
    .filter(([, set]) => Object.keys(set).length > 0)
    .map(([part, set]) => [part, applied({}, set)]);
  return { data: traces, ...Object.fromEntries(others) };
}

function applied(plain: Attributes, set: Attributes): Attributes {
  const result = clone(plain);
  for (const [path, value] of Object.entries(set)) {
    if (value === null) deletePath(result, path);
    else setPath(result, path, clone(value));
  }
  return result;
}

export function settingsIn({ data, layout = {}, config = {} }: Recipe): RecipeSetting[] {
  const of = (owner: RecipeSetting['owner'], set: Attributes): RecipeSetting[] =>
    Object.entries(set).map(([path, value]) => ({ owner, path, value }));
  return [
    ...data.flatMap((trace, at) => of(at, trace).filter(({ path }) => path !== 'type')),
    ...of('layout', layout),
    ...of('config', config),
  ];
}

/** The recipe with only the settings that pass the test. */
export function keeping(recipe: Recipe, isKept: (setting: RecipeSetting) => boolean): Recipe {
  const kept: Recipe = { data: recipe.data.map(({ type }) => ({ type })) };
  for (const { owner, path, value } of settingsIn(recipe).filter(isKept)) {
    (typeof owner === 'number' ? kept.data[owner]! : (kept[owner] ??= {}))[path] = value;
  }
  return kept;
}

export function withoutSetting(recipe: Recipe, { owner, path }: RecipeSetting): Recipe {
  return keeping(recipe, (one) => one.owner !== owner || one.path !== path);
}

/** A trace type with nothing set, and any trace that it needs beside it. */
export function plainRecipe(type: string): Recipe {
  const { beside } = plainTrace(type);
  return { data: [...(beside ? [{ type: beside }] : []), { type }] };
}
