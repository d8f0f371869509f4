import { cached } from '../../../figure/collections.js';
import { cartesianAxis, type SubplotAxis } from '../../../model/axis/axes.js';
import type { Categories } from '../../../model/axis/categories.js';
import type { FigureAxes } from '../../../model/axis/figure-axes.js';
import { impliedCategory, isBox } from '../../../model/axis/positions.js';
import { traceColumn, visibilityOf } from '../../../model/axis/settings.js';
import { positionLetterOf } from './bars.js';

/** Reads the categories of an axis as a release first orders them; undefined on another type of axis. */
export function categoryReader(axes: FigureAxes): (id: string) => Categories | undefined {
  const known = new Map<string, Categories | undefined>();
  return (id) => cached(known, id, () => categoriesOn(cartesianAxis(id), axes));
}

function categoriesOn(axis: SubplotAxis, axes: FigureAxes): Categories | undefined {
  if (axes.typeOf(axis) !== 'category') return undefined;
  const traces = axes.ownTraces(axis);
  const categories = axes.firstCategories(axis, traces);
  const shown = traces.filter((trace) => visibilityOf(trace) === true);
  for (const trace of shown) {
    // A box without positions stands at its name.
    const implied =
      isBox(trace) && positionLetterOf(trace) === axis.attribute
        ? [impliedCategory(trace, axis.attribute)]
        : [];
    for (const value of traceColumn(trace, axis.attribute, axes.release) ?? implied)
      categories.add(value);
  }
  return categories;
}
