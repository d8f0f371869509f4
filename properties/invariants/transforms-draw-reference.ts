import type { DrawnTrace } from '../../src/drawing/types.js';
import { compareDrawn, compareValues } from '../compare.js';
import { besideReference } from '../steps.js';
import { TRANSFORM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const transformsDrawReference: Invariant = {
  name: 'transforms-draw-reference',
  statement:
    'Transformed traces have the points, names, colours and input rows that the reference gives them, after every call.',
  suites: TRANSFORM_SUITES,
  check(subject, build, reference) {
    return besideReference(subject, build, reference, ({ drawing }, due) => {
      const drawn = compareDrawn(due.drawing, drawing, true);
      if (drawn.length > 0) return drawn;
      return due.drawing.traces.flatMap((trace, at) =>
        compareValues(`traces[${at}]`, originOf(trace), originOf(drawing.traces[at]!)),
      );
    });
  },
};

/** Points without rows at the end are no points: plotly.js keeps an old length after an edit of style. */
function originOf({ input, index, rows }: DrawnTrace): unknown {
  return { input, index, rows: rows?.slice(0, rows.findLastIndex((some) => some.length > 0) + 1) };
}
