import type { DrawnAxis } from '../../drawing/types.js';
import { getPath } from '../../figure/path.js';
import type { Internals } from '../plotly-types.js';

const SUBPLOT_AXES = {
  polar: ['radialaxis', 'angularaxis'],
  gl3d: ['xaxis', 'yaxis', 'zaxis'],
  ternary: ['aaxis', 'baxis', 'caxis'],
};

/** The attribute path of each axis in use, by its name in a drawing. */
export function axesOf(fullLayout: Internals): Record<string, string> {
  const paths: Record<string, string> = {};
  const subplots: Record<string, string[] | undefined> = fullLayout._subplots ?? {};
  for (const id of [...(subplots.xaxis ?? []), ...(subplots.yaxis ?? [])]) {
    paths[id] = `${id[0]}axis${id.slice(1)}`;
  }
  for (const [kind, names] of Object.entries(SUBPLOT_AXES)) {
    for (const id of subplots[kind] ?? []) {
      for (const name of names) paths[`${id}.${name}`] = `${id}.${name}`;
    }
  }
  return paths;
}

export function readAxes(fullLayout: Internals): Record<string, DrawnAxis> {
  return Object.fromEntries(
    Object.entries(axesOf(fullLayout))
      // The axes of a ternary plot are always linear.
      .filter(([name]) => !name.startsWith('ternary'))
      .map(([name, path]) => [name, readAxis(getPath(fullLayout, path) as Internals | undefined)]),
  );
}

function readAxis(axis: Internals = {}): DrawnAxis {
  const type: string = axis.type === undefined || axis.type === '-' ? 'linear' : axis.type;
  if (!type.endsWith('category')) return { type };
  return { type, categories: Array.from(axis._categories ?? [], String) };
}
