import { compareDrawn, compareValues } from '../compare.js';
import { besideReference } from '../steps.js';
import { TRANSFORM_SUITES } from '../suites/all.js';
import type { Invariant } from '../types.js';

export const transformsDrawReference: Invariant = {
  name: 'transforms-draw-reference',
  statement:
    'Transformed traces have the points, names, colours and input rows that the reference gives them, after every call.',
  suites: TRANSFORM_SUITES,
  async check(subject, build) {
    return besideReference(subject, build, ({ drawing }, due) => {
      const drawn = compareDrawn(due.drawing, drawing, true);
      if (drawn.length > 0) return drawn;
      return due.drawing.traces.flatMap((trace, place) =>
        (['input', 'index', 'rows'] as const).flatMap((key) =>
          compareValues(`traces[${place}].${key}`, trace[key], drawing.traces[place]![key]),
        ),
      );
    });
  },
};
