import type { DrawnAxis } from '../../drawing/types.js';
import { getPath } from '../../figure/path.js';
import type { Internals } from '../plotly-types.js';

const SUBPLOT_AXES = {
  polar: ['radialaxis', 'angularaxis'],
  gl3d: ['xaxis', 'yaxis', 'zaxis'],
  ternary: ['aaxis', 'baxis', 'caxis'],
};

/** The attribute path of each axis in use, by its name in a drawing. */
export function axisPathsOf(fullLayout: Internals): Record<string, string> {
  const paths: Record<string, string> = {};
  const subplots: Record<string, string[] | undefined> = fullLayout._subplots ?? {};
  // A splom numbers its own axes, and releases skip different numbers; a reader sees their order.
  const goesByOrder = fullLayout._has?.('splom');
  for (const ids of [subplots.xaxis ?? [], subplots.yaxis ?? []]) {
    for (const [at, id] of ids.entries()) {
      paths[goesByOrder ? `${id[0]}${at ? at + 1 : ''}` : id] = pathOfAxis(id);
    }
  }
  for (const [kind, names] of Object.entries(SUBPLOT_AXES)) {
    for (const id of subplots[kind] ?? []) {
      for (const name of names) paths[`${id}.${name}`] = `${id}.${name}`;
    }
  }
  return paths;
}

/** `xaxis2` for `x2`. The axes of other subplots go by their paths. */
export function pathOfAxis(name: string): string {
  return name.includes('.') ? name : `${name[0]}axis${name.slice(1)}`;
}

export function readDrawnAxes(fullLayout: Internals): Record<string, DrawnAxis> {
  return Object.fromEntries(
    Object.entries(axisPathsOf(fullLayout))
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
