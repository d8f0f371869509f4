import { getOwn } from '../../figure/path.js';
import { isAttributes, type Figure } from '../../figure/types.js';
import type { Version } from '../../figure/version.js';
import { FigureAxes } from './figure-axes.js';

/** A copy with detected axis types in its layout. plotly.js writes them there, so they outlast the data. */
export function withAxisTypes(figure: Figure, version: Version): Figure {
  const layout = { ...figure.layout };
  const axes = new FigureAxes(figure, version);
  for (const axis of axes.cartesian.values()) {
    const type = axes.statedType(axis) ? undefined : axes.detectedType(axis);
    const { id, path } = axis;
    const own = getOwn(layout, path) ?? getOwn(layout, id.length === 1 ? `${path}1` : path);
    if (type) layout[path] = { ...(isAttributes(own) && own), type };
  }
  return { ...figure, layout };
}
