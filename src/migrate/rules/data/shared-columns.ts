import { controlsOf } from '../../../figure/controls.js';
import { setOwn } from '../../../figure/path.js';
import {
  isAttributes,
  objectsIn,
  typeOf,
  type Attributes,
  type Figure,
} from '../../../figure/types.js';
import { atLeast } from '../../../figure/version.js';
import { readUpdateCall } from '../../../model/plot/arguments.js';
import { Dataset } from '../../../model/transforms/columns.js';
import { isPointArray } from '../../../model/transforms/point-arrays.js';
import { Refusal, type Rule } from '../../types.js';
import { frameEntries } from '../transforms/controls/actions.js';
import { requireRuntime } from '../transforms/runtime.js';

/**
 * No plotly.js reads `dataset`, so each column is written where it is named.
 *
 *     { data: [{ y: 'c1' }], dataset: [{ id: 'c1', values: [4, 5] }] }  →  { data: [{ y: [4, 5] }] }
 */
export const sharedColumns: Rule = {
  name: 'shared-columns',
  description: 'Writes the columns of a dataset into the attributes that name them.',
  example: {
    from: '2',
    figure: { data: [{ y: 'sales' }], dataset: [{ id: 'sales', values: [4, 1, 6] }] },
  },

  matches: (figure, { options }) => Array.isArray(figure.dataset) || Boolean(options.dataset),

  apply(figure, context) {
    const { runtime, dataset: given } = context.options;
    // The runtime reads a figure's own dataset.
    if (runtime === 'loaded' && atLeast(context.from, '3') && !given)
      return requireRuntime(figure, context);
    const dataset = new Dataset(figure, given);
    const fill = (
      holder: object,
      key: string | number,
      type: string,
      path: string,
      place: string,
    ): void => {
      const value = (holder as Attributes)[key];
      const resolved = dataset.resolve(value, type, path);
      if (resolved === value) return;
      setOwn(holder, key, resolved);
      context.edited(place, 'wrote shared columns in place');
    };
    const types = figure.data.map((trace) => typeOf(trace ?? {}));
    for (const [index] of objectsIn(figure.data)) {
      fill(figure.data, index, types[index]!, '', `data[${index}]`);
      checkCoordinates(figure.data[index]!, index, Array.isArray(figure.dataset));
    }
    for (const [index, frame] of objectsIn(figure.frames)) {
      for (const [trace, patch] of frameEntries(frame, types.length)) {
        const data = frame.data as unknown[];
        fill(data, data.indexOf(patch), types[trace]!, '', `frames[${index}]`);
      }
    }
    for (const { path: place, method, attributes } of controlsOf(figure)) {
      for (const args of method === 'restyle' || method === 'update'
        ? [attributes.args, attributes.args2]
        : []) {
        if (!Array.isArray(args) || !(isAttributes(args[0]) || typeof args[0] === 'string'))
          continue;
        const { traceUpdate, traces } = readUpdateCall(method as 'restyle', args, types.length);
        for (const [path, value] of Object.entries(traceUpdate)) {
          // An array in a restyle holds one value for each trace, so a column must sit inside one.
          const values: unknown[] = Array.isArray(value) ? value.slice() : [value];
          const edits = values.map((one, at) =>
            dataset.resolve(one, types[traces[at] ?? 0]!, path),
          );
          if (edits.every((one, at) => one === values[at])) continue;
          setOwn(isAttributes(args[0]) ? args[0] : args, isAttributes(args[0]) ? path : 1, edits);
          context.edited(place, 'wrote shared columns in place');
        }
      }
    }
    dropUsedColumns(figure, dataset.used);
  },
};

/** A figure with a dataset of its own means a name where an array belongs. */
function checkCoordinates(trace: Attributes, index: number, hasDataset: boolean): void {
  for (const key of hasDataset
    ? ['x', 'y', 'z', 'r', 'theta', 'labels', 'values', 'lat', 'lon']
    : []) {
    if (typeof trace[key] !== 'string' || !isPointArray(typeOf(trace), key)) continue;
    const name = JSON.stringify(trace[key]);
    throw new Refusal(`data[${index}].${key}`, `the column ${name} is not in the dataset`);
  }
}

function dropUsedColumns(figure: Figure, used: ReadonlySet<string>): void {
  if (!Array.isArray(figure.dataset) || used.size === 0) return;
  const unused = figure.dataset.filter(
    (one: unknown) => !isAttributes(one) || !used.has(String(one.id)),
  );
  if (unused.length > 0) figure.dataset = unused;
  else delete figure.dataset;
}
