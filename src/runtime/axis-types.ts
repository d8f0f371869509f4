import { getPath, setPath } from '../figure/path.js';
import type { Layout } from '../figure/types.js';
import { axesOf } from '../model/axis/axes.js';
import type { Flattened } from '../model/transforms/flatten/flatten.js';

/**
 * plotly.js stores an axis type that it detects, and later calls keep it. It detects none in a trace
 * that a filter has emptied, where version 2 went by the rows before the filter.
 */
export function storeTypesOfEmptied({ expansion }: Flattened, layout: Layout): void {
  for (const { parent, start, parts } of expansion.families) {
    for (const axis of parts.some(({ length }) => !length) ? axesOf(parent) : []) {
      const path = `${axis.path}.type`;
      if (!start?.column(axis.attribute)?.length || getPath(layout, path)) continue;
      setPath(layout, path, expansion.scales.axes.typeOf(axis));
    }
  }
}
