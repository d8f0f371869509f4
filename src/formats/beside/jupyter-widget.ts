import { asColumn } from '../../figure/arrays.js';
import { clone } from '../../figure/clone.js';
import { deepEqual } from '../../figure/equal.js';
import { getOwn, getPath, setPath } from '../../figure/path.js';
import { isAttributes, type Attributes } from '../../figure/types.js';
import type { Path } from '../json-path.js';
import { storable } from '../literal/storable.js';
import { figureIn, holding, type Parts } from '../shape.js';
import type { Widget } from './widget.js';

/** Up to plotly.py 5, and since 6. */
const PARTS: Parts[] = [
  { data: '_data', layout: '_layout' },
  { data: '_widget_data', layout: '_widget_layout' },
];

/**
 * A saved `FigureWidget` has `{dtype, shape}` in place of each NumPy array, and the bytes in
 * `buffers`, each with the path of its array. The figure is read with those values in it. An array
 * that an edit changes or moves is written as a list, and its buffer goes.
 */
export function jupyterWidgetIn(model: Attributes): Widget | undefined {
  if (!Array.isArray(model.buffers) || !isAttributes(model.state)) return undefined;
  const parts = PARTS.find(({ data }) => Array.isArray(getOwn(model.state, data)));
  if (!parts || !isAttributes(model.state[parts.layout])) return undefined;
  return {
    key: 'state',
    read: (widget) => figureIn(withValues(widget), parts),
    fill(figure, widget) {
      const before = withValues(widget);
      const state = clone(holding(before, parts, figure));
      const buffers = (widget.buffers as unknown[]).filter((buffer) => {
        const path = arrayPathOf(buffer);
        const isKept = deepEqual(getPath(state, path), getPath(before, path));
        if (!isKept && !Array.isArray(getPath(before, path))) {
          throw new Error(`the buffer for ${path.join('.')} is no array, so it cannot be moved`);
        }
        if (isKept && path.length > 0) setPath(state, path, getPath(widget.state, path));
        return isKept;
      });
      return { ...widget, state, buffers };
    },
  };
}

function arrayPathOf(buffer: unknown): Path {
  const path = getOwn(buffer, 'path');
  return Array.isArray(path) ? path.slice(0, -1) : [];
}

function withValues(model: Attributes): Attributes {
  const state = clone(model.state as Attributes);
  for (const buffer of model.buffers as unknown[]) {
    const path = arrayPathOf(buffer);
    const values = valuesOf(getPath(state, path), buffer);
    if (values) setPath(state, path, values);
  }
  return state;
}

/** Throws for bytes that do not fit their array: no figure could be judged without them. */
function valuesOf(array: unknown, buffer: unknown): unknown {
  if (!isAttributes(array) || typeof array.dtype !== 'string') return undefined;
  const data = `${getOwn(buffer, 'data')}`;
  const isHex = getOwn(buffer, 'encoding') === 'hex';
  const bdata = isHex ? Buffer.from(data, 'hex').toString('base64') : data;
  return storable(asColumn({ ...array, bdata }), 'json');
}
