import type { DrawnAxis } from '../../drawing/types.js';
import type { Internals } from '../plotly-types.js';

const SUBPLOT_AXES = {
  polar: ['radialaxis', 'angularaxis'],
  gl3d: ['xaxis', 'yaxis', 'zaxis'],
};

export function readAxes(fullLayout: Internals): Record<string, DrawnAxis> {
  const axes: Record<string, DrawnAxis> = {};
  const subplots: Record<string, string[] | undefined> = fullLayout._subplots ?? {};
  for (const id of [...(subplots.xaxis ?? []), ...(subplots.yaxis ?? [])]) {
    axes[id] = readAxis(fullLayout[`${id[0]}axis${id.slice(1)}`]);
  }
  for (const [kind, names] of Object.entries(SUBPLOT_AXES)) {
    for (const id of subplots[kind] ?? []) {
      for (const name of names) axes[`${id}.${name}`] = readAxis(fullLayout[id]?.[name]);
    }
  }
  return axes;
}

function readAxis(axis: Internals = {}): DrawnAxis {
  const type: string = axis.type === undefined || axis.type === '-' ? 'linear' : axis.type;
  if (!type.endsWith('category')) return { type };
  return { type, categories: Array.from(axis._categories ?? [], String) };
}
