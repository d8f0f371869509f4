import type { Figure, Trace } from '../figure/types.js';
import { LATEST } from '../figure/version.js';
import { expandFamilies } from '../model/transforms/expand.js';
import { flattenExpansion, type Flattened } from '../model/transforms/flatten/flatten.js';
import { TransformError } from '../model/transforms/types.js';

/** The figure without transforms, for this plotly.js. Warns of each thing once for each `warned`. */
export function plainFigureOf(
  figure: Figure,
  version: string,
  warned = new Set<string>(),
): Flattened {
  const warn = (path: string, message: string): void => {
    const text = `figshift: ${path}: ${message}`;
    if (warned.size < warned.add(text).size) console.warn(text);
  };
  // A hidden trace stays one trace, and costs nothing.
  const data = figure.data.map((trace) =>
    trace.visible === false ? withoutTransforms(trace) : trace,
  );
  try {
    const target = LATEST[version.startsWith('3.') ? '3' : '4'];
    return flattenExpansion(expandFamilies({ ...figure, data }, { warn }), undefined, [target]);
  } catch (error) {
    if (error instanceof TransformError) error.message = `${error.path}: ${error.message}`;
    throw error;
  }
}

export function withoutTransforms({ transforms: _, metadata: __, ...rest }: Trace): Trace {
  return rest;
}
