import { getOwn } from '../../figure/path.js';
import { isAttributes, type Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { AxisTypes, statedAxisType } from './axis-type.js';
import { axisIdOf, axisName, templatedTraces } from './settings.js';

/** A copy with detected axis types in its layout. plotly.js writes them there, so they outlast the data. */
export function withAxisTypes(figure: Figure, version: Version): Figure {
  const traces = templatedTraces(figure);
  const ids = new Set(traces.flatMap((trace) => [axisIdOf(trace, 'x'), axisIdOf(trace, 'y')]));
  const layout = { ...figure.layout };
  const types = new AxisTypes(figure, version);
  for (const id of ids) {
    const type = statedAxisType(figure, id, version) ? undefined : types.detected(id);
    const axis =
      getOwn(layout, axisName(id)) ?? getOwn(layout, `${axisName(id)}${id.length === 1 ? 1 : ''}`);
    if (type) layout[axisName(id)] = { ...(isAttributes(axis) && axis), type };
  }
  return { ...figure, layout };
}
